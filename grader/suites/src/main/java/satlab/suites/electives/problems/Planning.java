package satlab.suites.electives.problems;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.problems.Horizon;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.solver.Reduction;
import satlab.suites.contract.Input;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Plans;
import satlab.suites.electives.Sat;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercises {@code blocksWorld} and {@code shortestPlan}. */
public final class Planning {
    // Enough for a variable for every possible move, with a clause for every two of them.
    private static final long BUDGET = 800_000_000;

    private static final int SOLVERS = 3;

    private static final Puzzle SUSSMAN = Puzzle.of("1 3 | 2", "3 2 1");

    /** A submitted {@code shortestPlan}. */
    public interface Submitted
            extends BiFunction<
                    Puzzle, Function<TreeSet<Clause>, Option<TreeSet<Integer>>>, io.vavr.collection.List<Move>> {}

    private Planning() {}

    public static List<DynamicTest> blocksWorld(
            Supplier<Reduction<Horizon, io.vavr.collection.List<Move>>> reductions, Draw draw) {
        Judge<Bounded> judge = Judge.of(
                "Solver.reduceSolve(new BlocksWorld(), new Horizon(%s))",
                input -> require(input.horizon(), Trial.call(reductions)));
        List<Bounded> whole =
                around(List.of(SUSSMAN, Puzzle.of("1", "1"), Puzzle.of("1 2", "2 1"), Puzzle.of("1 2 | 3", "1 3 | 2")));
        List<Bounded> partial = around(List.of(Puzzle.of("1 2", "1"), Puzzle.of("1 2 | 3", "1 3")));
        return List.of(
                Group.of("few blocks", 3)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases("towers", whole, 36, (r, i) -> near(any(r, 2 + i / 12, false), i % 3 - 1))),
                Group.of("partial goals", 1)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases("goals", partial, 24, (r, i) -> near(any(r, 3 + i / 12, true), i % 3 - 1))),
                Group.of("more blocks", 2)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases("taller", whole, 6, (r, i) -> near(any(r, 5 + i / 4, false), i % 2 - 1))),
                draw.large(judge, Planning::oneTower, 6, 11));
    }

    /** The top of a tall tower moves, or the whole tower is turned over. Both are easy for the engine at any height. */
    private static List<Bounded> oneTower(Random random, int blocks) {
        io.vavr.collection.List<Integer> tower = shuffled(random, blocks);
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

    /** Swapping the two lowest blocks of a tower takes nearly two moves for each block. */
    private static List<Unbounded> longPlan(Random random, int blocks) {
        io.vavr.collection.List<Integer> tower = shuffled(random, blocks);
        String goal = tower.take(2).reverse().appendAll(tower.drop(2)).mkString(" ");
        return List.of(new Unbounded(Puzzle.of(tower.mkString(" "), goal)));
    }

    private static io.vavr.collection.List<Integer> shuffled(Random random, int blocks) {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, blocks).boxed().toList());
        Collections.shuffle(order, random);
        return io.vavr.collection.List.ofAll(order);
    }

    public static List<DynamicTest> shortestPlan(Submitted planner, Draw draw) {
        Judge<Unbounded> judge = Judge.of(
                "Planner.shortestPlan(%s, Dpll::solve)",
                input -> IntStream.range(0, SOLVERS).forEach(choice -> require(input.puzzle(), planner, choice)));
        List<Unbounded> fixed = List.of(
                new Unbounded(SUSSMAN),
                new Unbounded(Puzzle.of("1 2", "1 2")),
                new Unbounded(Puzzle.of("1 2 3 4", "2 1 3 4")));
        return List.of(
                Group.of("puzzles", 1)
                        .withBudget(BUDGET)
                        .test(
                                judge,
                                draw.cases("plans", fixed, 15, (r, i) -> new Unbounded(any(r, 2 + i / 5, i % 5 == 0)))),
                draw.large(judge, Planning::longPlan, 4, 7));
    }

    private static void require(Horizon horizon, Reduction<Horizon, io.vavr.collection.List<Move>> reduction) {
        int fewest = Plans.fewestMoves(horizon.puzzle());
        Set<TreeSet<Integer>> models = new Sat(Trial.call(() -> reduction.encode(horizon))).models(8);
        if (models.isEmpty() && horizon.steps() == fewest) {
            throw new Wrong(
                    "a satisfiable formula",
                    "an unsatisfiable one",
                    "a plan of " + fewest + " moves exists",
                    horizon.puzzle().goal().size() < horizon.puzzle().blocks()
                            ? "A block that the goal leaves out may end anywhere."
                            : "The table has room for any number of blocks; and n steps lie between n + 1 times.");
        }
        String expected = horizon.steps() < fewest
                ? "an unsatisfiable formula: the shortest plan has " + fewest + " moves"
                : "a legal plan";
        for (TreeSet<Integer> model : models) {
            io.vavr.collection.List<Move> plan = Trial.call(() -> reduction.decode(model, horizon));
            String actual = "a model that decodes to " + show(plan);
            if (plan.size() > horizon.steps()) {
                throw new Wrong(
                        expected,
                        actual,
                        "the plan has more moves than there are steps, and only one block may change place in a step");
            }
            requireLegal(horizon.puzzle(), plan, expected, actual);
        }
    }

    /** Too long a horizon shows only in a model that wastes moves, so each choice takes another model. */
    private static void require(Puzzle puzzle, Submitted planner, int choice) {
        int fewest = Plans.fewestMoves(puzzle);
        String expected = "a legal plan of " + fewest + " moves";
        AtomicInteger questions = new AtomicInteger();
        io.vavr.collection.List<Move> plan = Trial.call(() -> planner.apply(puzzle, formula -> {
            if (questions.incrementAndGet() > 4 * puzzle.blocks() + 4) {
                throw new Wrong(expected, "no end", "the solver has been asked " + questions + " times");
            }
            return Option.ofOptional(new Sat(formula).model(choice));
        }));
        requireLegal(puzzle, plan, expected, show(plan));
        if (plan.size() > fewest) {
            throw new Wrong(
                    expected,
                    show(plan),
                    "a shorter plan exists",
                    "The first plan found is the shortest only if every horizon below it was tried, from 0.");
        }
        if (fewest > 0 && questions.get() == 0) {
            throw new Wrong("a plan from the solver", show(plan), "the solver that was passed in was never asked");
        }
    }

    private static void requireLegal(
            Puzzle puzzle, io.vavr.collection.List<Move> plan, String expected, String actual) {
        Plans.fault(puzzle, plan, String::valueOf).ifPresent(fault -> {
            List<String> likely = new ArrayList<>();
            if (fault.contains("another block")) {
                likely.add("Both the block that moves and its target must be free.");
            }
            if (Plans.fault(puzzle, plan.reverse(), String::valueOf).isEmpty()) {
                likely.add("The plan works backwards: is its first move listed first?");
            }
            throw new Wrong(expected, actual, fault, String.join(" ", likely));
        });
    }

    private static String show(io.vavr.collection.List<Move> plan) {
        return Judge.brief(plan.mkString("[", ", ", "]"));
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

    private static Puzzle any(Random random, int blocks, boolean partial) {
        int named = partial ? 1 + random.nextInt(blocks - 1) : blocks;
        return new Puzzle(towers(random, blocks, blocks), towers(random, blocks, named));
    }

    private static TreeMap<Integer, Integer> towers(Random random, int blocks, int named) {
        io.vavr.collection.List<Integer> order = shuffled(random, blocks);
        TreeMap<Integer, Integer> places = TreeMap.empty();
        for (int i = 0; i < named; i++) {
            places = places.put(order.get(i), i == 0 || random.nextInt(3) == 0 ? Puzzle.TABLE : order.get(i - 1));
        }
        return places;
    }

    private record Unbounded(Puzzle puzzle) implements Input<Unbounded> {
        @Override
        public String logic() {
            return "from " + Puzzle.written(puzzle.start()) + " to " + Puzzle.written(puzzle.goal()) + ", bottom first";
        }

        @Override
        public String java() {
            return puzzle.toString();
        }

        @Override
        public int size() {
            return puzzle.blocks();
        }

        @Override
        public List<Unbounded> smaller() {
            return List.of();
        }
    }

    private record Bounded(Horizon horizon) implements Input<Bounded> {
        @Override
        public String logic() {
            return new Unbounded(horizon.puzzle()).logic() + "; steps: " + horizon.steps();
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
