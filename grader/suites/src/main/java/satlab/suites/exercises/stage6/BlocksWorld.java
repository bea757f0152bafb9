package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.problems.Horizon;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.referee.Plans;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;
import satlab.suites.notation.Notation;

/** The definition of {@code blocksWorld}. */
@Hints({
    "Write the clauses for one time, then for one step. A solver does whatever you do not forbid: can a"
            + " block be in two places, or in none, or change place without being the one that moves?",
    "Besides \"block b is on x at time t\", take a variable for \"block b moves at step t\". Then a block"
            + " that is on x either moves or is on x at the next time, and a block that carries another does not"
            + " move.",
    "Write one helper that numbers each kind of variable, and use Cardinality.atMostOne for places, for"
            + " loads and for moves. To decode, compare each time with the next, using the interpretation's"
            + " contains."
})
@API(status = API.Status.INTERNAL)
public final class BlocksWorld extends Definition<BlocksWorld.Bounded> {
    // Each is one step short, for want of a different rule: one move a step, a free block, a free target, no jumps.
    private static final List<Horizon> TOO_SHORT = Stream.of(
                    Puzzle.of("1 2", "1 | 2"),
                    Puzzle.of("1 2 | 3 4", "1 | 2 | 3 | 4"),
                    Puzzle.of("1 2 | 3", "3 1 2"),
                    Puzzle.of("1 2 | 3", "1 3"),
                    Towers.SUSSMAN)
            .map(puzzle -> near(puzzle, -1).horizon())
            .toList();

    @Override
    protected Cases<Bounded> cases() {
        List<Bounded> whole = around(
                List.of(Towers.SUSSMAN, Puzzle.of("1", "1"), Puzzle.of("1 2", "2 1"), Puzzle.of("1 2 | 3", "1 3 | 2")));
        List<Bounded> partial = around(List.of(Puzzle.of("1 2", "1"), Puzzle.of("1 2 | 3", "1 3")));
        return Cases.<Bounded>unwritten()
                .drawn(
                        Group.of("few blocks", 3).withBudget(Towers.BUDGET),
                        new Sample<>("towers", whole, 36, (r, i) -> near(Towers.any(r, 2 + i / 12, false), i % 3 - 1)))
                .drawn(
                        Group.of("partial goals", 1).withBudget(Towers.BUDGET),
                        new Sample<>("goals", partial, 24, (r, i) -> near(Towers.any(r, 3 + i / 12, true), i % 3 - 1)))
                .drawn(
                        Group.of("more blocks", 2).withBudget(Towers.BUDGET),
                        new Sample<>("taller", whole, 6, (r, i) -> near(Towers.any(r, 5 + i / 4, false), i % 2 - 1)))
                .drawn(Large.INPUTS, Large.ladder(java(), BlocksWorld::oneTower, 6, 11));
    }

    @Override
    protected String java() {
        return "Solver.reduceSolve(new BlocksWorld(), new Horizon(...))";
    }

    @Override
    protected Optional<Fault> check(Bounded input, Code code) {
        Horizon horizon = input.horizon();
        Puzzle puzzle = horizon.puzzle();
        int fewest = Plans.fewestMoves(puzzle);
        Halves<Horizon> reduction = new Halves<>(code, horizon, horizon.steps() >= fewest, TOO_SHORT);
        Set<TreeSet<Integer>> models = reduction.models(8);
        if (models.isEmpty() && horizon.steps() == fewest) {
            throw Halves.inEncode(
                    Fault.of("a satisfiable formula", "an unsatisfiable one", "a plan of " + fewest + " moves exists")
                            .when(
                                    puzzle.goal().size() < puzzle.blocks(),
                                    "The formula asks more than the goal does. A block that the goal leaves out may end"
                                            + " anywhere.")
                            .when(
                                    true,
                                    "The formula forbids a legal plan. The table has room for any number"
                                            + " of blocks; and n"
                                            + " steps lie between n + 1 times."));
        }
        String expected = horizon.steps() < fewest
                ? "an unsatisfiable formula: the shortest plan has " + fewest + " moves"
                : "a legal plan";
        for (TreeSet<Integer> model : models) {
            io.vavr.collection.List<Move> plan = reduction.decode(model, expected);
            String actual = "a model that decodes to " + Notation.show(plan, Notation.MOST_ITEMS);
            Optional<Fault> fault = plan.size() > horizon.steps()
                    ? Optional.of(Fault.of(
                            expected,
                            actual,
                            "the plan has more moves than there are steps, and only one block"
                                    + " may change place in a step"))
                    : Towers.illegal(puzzle, plan, expected, actual);
            if (fault.isPresent()) {
                throw reduction.noSolution(fault.get());
            }
        }
        return Optional.empty();
    }

    /** The top of a tall tower moves, or the whole tower is turned over. Both are easy for the engine at any height. */
    private static List<Bounded> oneTower(Random random, int blocks) {
        io.vavr.collection.List<Integer> tower = Towers.shuffled(random, blocks);
        Puzzle top = Puzzle.of(tower.mkString(" "), tower.init().mkString(" ") + " | " + tower.last());
        Puzzle over = Puzzle.of(tower.mkString(" "), tower.reverse().mkString(" "));
        List<Bounded> cases = new ArrayList<>(List.of(near(top, -1), near(top, 0), near(over, 0)));
        // Each block in turn is wanted on one that is not free.
        for (int turn = 0; turn < blocks; turn++) {
            io.vavr.collection.List<Integer> row = tower.rotateLeft(turn);
            cases.add(
                    near(Puzzle.of(row.head() + " " + row.tail().mkString(" | "), row.head() + " " + row.last()), -1));
        }
        return cases;
    }

    private static List<Bounded> around(List<Puzzle> puzzles) {
        return puzzles.stream()
                .flatMap(puzzle -> IntStream.rangeClosed(-1, 1).mapToObj(offset -> near(puzzle, offset)))
                .distinct()
                .toList();
    }

    private static Bounded near(Puzzle puzzle, int offset) {
        return new Bounded(new Horizon(puzzle, Math.max(0, Plans.fewestMoves(puzzle) + offset)));
    }

    record Bounded(Horizon horizon) implements Input<Bounded> {
        @Override
        public String logic() {
            return Towers.show(horizon.puzzle()) + "; steps: " + horizon.steps();
        }

        @Override
        public String java() {
            return horizon.puzzle() + ", " + horizon.steps();
        }

        @Override
        public int size() {
            return 10 * horizon.puzzle().blocks() + horizon.steps();
        }

        @Override
        public List<Bounded> smaller() {
            return List.of();
        }
    }
}
