package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.solver.Reduction;

/** Has a variable for each move, and makes exactly one move in every step. */
public final class BlocksWorld implements Reduction<Horizon, List<Move>> {
    private record Names(int n) {
        List<Integer> blocks() {
            return List.rangeClosed(1, n);
        }

        List<Integer> places(int block) {
            return List.rangeClosed(Puzzle.TABLE, n).remove(block);
        }

        List<Move> moves() {
            return blocks().flatMap(b -> places(b).map(x -> new Move(b, x)));
        }

        int on(int block, int place, int time) {
            return 2 * ((time * (n + 1) + block) * (n + 1) + place);
        }

        int made(Move move, int time) {
            return on(move.block(), move.onto(), time) + 1;
        }
    }

    @Override
    public TreeSet<Clause> encode(Horizon horizon) {
        Names v = new Names(horizon.puzzle().blocks());
        int end = horizon.steps();
        return TreeSet.ofAll(horizon.puzzle().start().toList().map(e -> Clause.of(v.on(e._1, e._2, 0))))
                .addAll(horizon.puzzle().goal().toList().map(e -> Clause.of(v.on(e._1, e._2, end))))
                .addAll(List.rangeClosed(0, end).flatMap(t -> state(v, t)))
                .addAll(List.range(0, end).flatMap(t -> step(v, t)));
    }

    private static List<Clause> state(Names v, int t) {
        return v.blocks().flatMap(b -> exactlyOne(v.places(b).map(x -> v.on(b, x, t))));
    }

    private static List<Clause> step(Names v, int t) {
        return exactlyOne(v.moves().map(m -> v.made(m, t))).appendAll(v.moves().flatMap(m -> rules(v, m, t)));
    }

    private static List<Clause> rules(Names v, Move m, int t) {
        int made = v.made(m, t);
        int before = v.on(m.block(), m.onto(), t);
        int after = v.on(m.block(), m.onto(), t + 1);
        return List.of(m.block(), m.onto())
                .remove(Puzzle.TABLE)
                .flatMap(free -> v.blocks().remove(free).map(other -> Clause.of(-made, -v.on(other, free, t))))
                .prependAll(List.of(Clause.of(-made, after), Clause.of(-made, -before)))
                .prepend(Clause.of(-after, before, made));
    }

    private static List<Clause> exactlyOne(List<Integer> variables) {
        return variables
                .flatMap(a -> variables.filter(b -> a < b).map(b -> Clause.of(-a, -b)))
                .prepend(new Clause(TreeSet.ofAll(variables)));
    }

    @Override
    public List<Move> decode(TreeSet<Integer> interpretation, Horizon horizon) {
        Names v = new Names(horizon.puzzle().blocks());
        return List.range(0, horizon.steps()).flatMap(t -> v.moves().find(m -> interpretation.contains(v.made(m, t))));
    }
}
