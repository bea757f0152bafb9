package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.referee.Plans;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Wrong;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;
import satlab.suites.logic.Sat;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;

/** The definition of {@code shortestPlan}. */
@Hints({
    "Try 0 steps, then 1, and so on. Decode with the very horizon that you encoded.",
    "For each number of steps, make a Horizon, encode it with BlocksWorld, and give that to the solver"
            + " that you were passed. The first model is the shortest plan.",
    "Call the solver with apply. Use Option's isDefined and get, and pass the model to decode."
})
@API(status = API.Status.INTERNAL)
public final class ShortestPlan extends Definition<ShortestPlan.Unbounded> {
    private static final int SOLVERS = 3;
    private static final int MOST_BLOCKS = 12;

    private static final Mistake<Unbounded> GIVES_UP = Mistake.shownBy(
            "The code gives up after as many steps as there are blocks. A block may have to move"
                    + " twice, so it should go on until there is a plan.",
            "Try a puzzle in which several blocks have to wait on the table.",
            input -> Plans.fewestMoves(input.puzzle()) > input.size());
    private static final Mistake<Unbounded> STALE_HORIZON = Mistake.shownBy(
            "The code decodes with one step fewer than it encoded. It should use the very same" + " horizon.",
            "Try a puzzle that needs a move.",
            input -> Plans.fewestMoves(input.puzzle()) > 0);
    private static final Mistake<Unbounded> EMPTY_PLAN = Mistake.shownBy(
            "The code takes an empty plan for no plan, and searches on. Where the goal holds"
                    + " already, the empty plan is the answer.",
            "Try a puzzle that is solved from the start.",
            input -> Plans.fewestMoves(input.puzzle()) == 0);

    @Override
    protected Cases<Unbounded> cases() {
        List<Unbounded> fixed = List.of(
                new Unbounded(Towers.SUSSMAN),
                new Unbounded(Puzzle.of("1 2", "1 2")),
                new Unbounded(Puzzle.of("1 2 3 4", "2 1 3 4")));
        Sample<Unbounded> small =
                new Sample<>("plans", fixed, 15, (r, i) -> new Unbounded(Towers.any(r, 2 + i / 5, i % 5 == 0)));
        return Cases.of(text -> new Unbounded(text.read(Puzzle.class)))
                // The blocks are numbered from 1 already.
                .renumberedBy((input, change) -> input)
                .documenting(Towers.SUSSMAN.toString(), Puzzle.of("1 2", "1 2").toString())
                .drawn(Group.of("puzzles", 1).withBudget(Towers.BUDGET), small)
                .drawn(Large.INPUTS, Large.ladder(java(), ShortestPlan::longPlan, 4, 7))
                .tryingMistakesOn(small::open);
    }

    @Override
    protected String java() {
        return "Planner.shortestPlan(..., Dpll::solve)";
    }

    @Override
    public boolean writable() {
        return true;
    }

    /** Finding the length of a shortest plan takes exponential time. */
    @Override
    public boolean canJudge(List<Object> arguments) {
        return ((Puzzle) arguments.get(0)).blocks() <= MOST_BLOCKS;
    }

    /** In an example, the word {@code solver} stands for any solver, and may be left out. */
    @Override
    public Example read(String line) {
        Cursor text = new Cursor(line);
        Puzzle puzzle = text.expect("shortestPlan").expect("(").read(Puzzle.class);
        if (text.skip(",")) {
            text.expect("solver");
        }
        return new Example(
                "shortestPlan",
                List.of(puzzle),
                Notation.answer(signature().orElseThrow().getGenericReturnType(), text.expect(")")));
    }

    /** Too long a horizon shows only in a model that wastes moves, so each solver takes another model. */
    @Override
    protected Optional<Fault> check(Unbounded input, Code code) {
        Optional<Fault> fault = Optional.empty();
        for (int choice = 0; choice < SOLVERS && fault.isEmpty(); choice++) {
            fault = withSolver(input, code, choice);
        }
        return fault;
    }

    @Override
    protected Optional<Fault> checkWritten(Unbounded input, Object answer) {
        return fault(input, call(Code.answering(answer)));
    }

    @Override
    protected List<Mistake<Unbounded>> mistakes() {
        return List.of(GIVES_UP, STALE_HORIZON, EMPTY_PLAN);
    }

    private Optional<Fault> withSolver(Unbounded input, Code code, int choice) {
        int fewest = Plans.fewestMoves(input.puzzle());
        AtomicInteger questions = new AtomicInteger();
        Function<TreeSet<Clause>, Option<TreeSet<Integer>>> solver = formula -> {
            if (questions.incrementAndGet() > 4 * input.size() + 4) {
                throw new Wrong(
                        expected(fewest),
                        "no end",
                        "the solver has been asked " + questions + " times",
                        fewest == 0 ? EMPTY_PLAN.description() : "");
            }
            return Option.ofOptional(new Sat(formula).model(choice));
        };
        io.vavr.collection.List<Move> plan = call(code, input.puzzle(), solver);
        return fault(input, plan)
                .or(() -> fewest > 0 && questions.get() == 0
                        ? Optional.of(Fault.of(
                                "a plan from the solver", plan, "the solver that was passed in was never asked"))
                        : Optional.empty());
    }

    private static Optional<Fault> fault(Unbounded input, io.vavr.collection.List<Move> plan) {
        int fewest = Plans.fewestMoves(input.puzzle());
        return Towers.illegal(input.puzzle(), plan, expected(fewest), plan)
                .map(fault -> fault.when(plan.isEmpty() && GIVES_UP.isShownBy(input), GIVES_UP)
                        .when(plan.size() == fewest - 1, STALE_HORIZON))
                .or(() -> plan.size() > fewest
                        ? Optional.of(Fault.of(expected(fewest), plan, "a shorter plan exists")
                                .when(
                                        true,
                                        "The code skips a horizon. The first plan found is the shortest"
                                                + " only if every horizon"
                                                + " below it was tried, from 0."))
                        : Optional.empty());
    }

    private static String expected(int fewest) {
        return "a legal plan of " + fewest + " moves";
    }

    /** Swapping the two lowest blocks of a tower takes nearly two moves for each block. */
    private static List<Unbounded> longPlan(Random random, int blocks) {
        io.vavr.collection.List<Integer> tower = Towers.shuffled(random, blocks);
        String goal = tower.take(2).reverse().appendAll(tower.drop(2)).mkString(" ");
        return List.of(new Unbounded(Puzzle.of(tower.mkString(" "), goal)));
    }

    record Unbounded(Puzzle puzzle) implements Input<Unbounded> {
        @Override
        public String gloss() {
            return Towers.show(puzzle);
        }

        @Override
        public String logic() {
            return gloss();
        }

        @Override
        public String java() {
            return toString();
        }

        @Override
        public int size() {
            return puzzle.blocks();
        }

        @Override
        public List<Unbounded> smaller() {
            return List.of();
        }

        @Override
        public String toString() {
            return puzzle.toString();
        }
    }
}
