package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import satlab.formula.Clause;
import satlab.solver.Reduction;

/**
 * Stage 6, the exercise {@code blocksWorld}: planning the moves that restack towers.
 *
 * <p>The variables are yours to choose; "block b is on x at time t" is a good start. The tests solve your formula, and
 * play the moves that you decode from its models.
 */
public final class BlocksWorld implements Reduction<Horizon, List<Move>> {
    /**
     * Returns a formula whose models are plans: in each step one free block moves, or none, and everything else stays.
     * It is unsatisfiable with fewer steps than the shortest plan has moves, and satisfiable with exactly as many. With
     * more steps it may be either, so you need not allow a step without a move.
     *
     * <pre>{@code
     * Puzzle.of("1 3 | 2", "3 2 1") in 2 steps   // unsatisfiable
     * Puzzle.of("1 3 | 2", "3 2 1") in 3 steps   // satisfiable
     * Puzzle.of("1 2", "1") in 0 steps           // satisfiable: the goal holds already
     * }</pre>
     */
    @Override
    public TreeSet<Clause> encode(Horizon horizon) {
        return new Encoder(horizon).formula();
    }

    /**
     * Returns legal moves that reach the goal, the first move first, at most one for each step.
     *
     * <pre>{@code
     * Puzzle.of("1 3 | 2", "3 2 1") in 3 steps:  [3 onto table, 2 onto 3, 1 onto 2]
     * }</pre>
     *
     * @param interpretation a model of {@code encode(horizon)} that gives a sign to each of its variables
     */
    @Override
    public List<Move> decode(TreeSet<Integer> interpretation, Horizon horizon) {
        Encoder variables = new Encoder(horizon);
        List<Move> moves = List.empty();
        for (int time = 0; time < horizon.steps(); time++) {
            for (int block : variables.blocks) {
                int before = variables.placeOf(block, time, interpretation);
                int after = variables.placeOf(block, time + 1, interpretation);
                if (before != after) {
                    moves = moves.prepend(new Move(block, after));
                }
            }
        }
        return moves.reverse();
    }

    private static final class Encoder {
        private final Puzzle puzzle;
        private final int steps;
        private final List<Integer> blocks;
        private final ArrayList<Clause> clauses = new ArrayList<>();
        private int firstFresh;

        Encoder(Horizon horizon) {
            puzzle = horizon.puzzle();
            steps = horizon.steps();
            blocks = List.rangeClosed(1, puzzle.blocks());
            firstFresh = on(1, Puzzle.TABLE, steps + 1);
        }

        /** Numbers the variable "the block is on this place at this time", from 1. */
        int on(int block, int place, int time) {
            return (time * blocks.size() + block - 1) * (blocks.size() + 1) + place + 1;
        }

        /** Says that a block may move between this time and the next. No block is on itself, so that number is free. */
        int lifted(int block, int time) {
            return on(block, block, time);
        }

        /** A block parked on another would be no worse off on the table, so a shortest plan needs only these places. */
        TreeSet<Integer> places(int block) {
            return TreeSet.of(Puzzle.TABLE)
                    .addAll(puzzle.start().get(block))
                    .addAll(puzzle.goal().get(block));
        }

        int placeOf(int block, int time, TreeSet<Integer> model) {
            return places(block)
                    .find(place -> model.contains(on(block, place, time)))
                    .get();
        }

        TreeSet<Clause> formula() {
            puzzle.start().forEach((block, place) -> clauses.add(Clause.of(on(block, place, 0))));
            puzzle.goal().forEach((block, place) -> clauses.add(Clause.of(on(block, place, steps))));
            for (int time = 0; time <= steps; time++) {
                state(time);
            }
            for (int time = 0; time < steps; time++) {
                step(time);
            }
            return TreeSet.ofAll(clauses);
        }

        /** Each block is in exactly one place, and carries at most one block. */
        void state(int time) {
            for (int block : blocks) {
                TreeSet<Integer> somewhere = places(block).map(place -> on(block, place, time));
                clauses.add(new Clause(somewhere));
                atMostOne(somewhere.toList());
                atMostOne(blocks.filter(other -> places(other).contains(block)).map(other -> on(other, block, time)));
            }
        }

        /** At most one block is lifted, nothing is on it, and the others stay. */
        void step(int time) {
            atMostOne(blocks.map(block -> lifted(block, time)));
            for (int block : blocks) {
                for (int place : places(block)) {
                    clauses.add(Clause.of(-on(block, place, time), lifted(block, time), on(block, place, time + 1)));
                    if (place != Puzzle.TABLE) {
                        clauses.add(Clause.of(-on(block, place, time), -lifted(place, time)));
                    }
                }
            }
        }

        void atMostOne(List<Integer> literals) {
            Cardinality.atMostOne(literals, firstFresh).forEach(clauses::add);
            firstFresh += literals.size();
        }
    }
}
