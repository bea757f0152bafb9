package satlab.suites.exercises.stage3;

import static satlab.suites.contract.Mistake.shownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import satlab.solver.Result;
import satlab.suites.contract.Allowed;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.History;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Move;
import satlab.suites.contract.Problem;
import satlab.suites.contract.Steps;

/**
 * Judges what {@code satisfy} returns: the verdict, the model and then the history.
 *
 * <p>Backtracking adds a learned clause to every step that it keeps. So the last history of a right run is also a
 * legal run, with no backtracking at all, on the formula and its learned clauses, and can be checked as one.
 */
final class RunCheck {
    static final Mistake<Problem> LEARNS_FROM_EMPTY = shownBy(
            "The run gave up at its first conflict, though a decision could be undone. That happens"
                    + " when learning is made to start from the empty clause; it should start from"
                    + " that clause's original.",
            "Try a formula on which the first decision is a bad one.",
            problem -> unlearned(problem).isEmpty());
    static final Mistake<Problem> SKIPS_PURE = shownBy(
            "The code decides while there is a pure literal. A decision is the last resort: pure"
                    + " literals come before it.",
            "Try a formula with a pure literal, and no unit clause.",
            has((run, step) -> run.move(step).is(Move.PURE)));
    static final Mistake<Problem> PURE_FIRST = shownBy(
            "The code takes another step while there is a unit clause. Unit clauses come before" + " anything else.",
            "Try a formula with both a unit clause and a pure literal.",
            has((run, step) -> (step == 0 || run.move(step).is(Move.DECIDE))
                    && Steps.pure(run.formula(step)).move().isPresent()
                    && run.formula(step).current().any(clause -> clause.count() <= 1)));
    static final Mistake<Problem> PART_OF_HISTORY = shownBy(
            "The code leaves some steps out of the model. The model has the literal of every Unit,"
                    + " Pure and Decide step.",
            "Try a formula whose run takes several kinds of step.",
            has((run, step) -> run.move(step).is(Move.PURE)));
    static final Mistake<Problem> FILLS_IN = shownBy(
            "The code adds literals that no step assumed. The model is the literals of the history,"
                    + " and may leave variables out.",
            "Try a formula that is satisfied before every variable has a sign.",
            has((run, step) -> !run.newest().current().hasEmptyClause()
                    && run.assumed().size()
                            < run.formula(0).current().occurring().unsigned().count()));
    static final Mistake<Problem> NO_HISTORY = shownBy(
            "The code returns no history. With either verdict, it should return the history as it"
                    + " stands at that moment.",
            "Try a formula with no model.",
            problem -> problem.model().isEmpty());

    private static final String CONFLICT_AS_SUCCESS =
            "The code answers satisfiable at a conflict. A formula with no clauses is satisfied, but"
                    + " one that holds the empty clause is not.";
    private static final String SUCCESS_AS_CONFLICT =
            "The code answers unsatisfiable when no clause is left. That formula is satisfied; a"
                    + " conflict is an empty clause.";
    private static final String TOO_SOON =
            "The code returns while clauses are left, and none is empty. After each step it should go"
                    + " back to the unit clauses.";
    private static final String OTHER_MODEL =
            "The code's steps are right, but its model is not made of them. It should be their"
                    + " literals, each with its sign.";
    private static final String OTHER_CLAUSES =
            "The code learns other clauses than it should. Give learn the empty clause's original and"
                    + " all the actions, newest first, and backtrack with what it returns.";
    private static final String NO_NOP =
            "The code's history has no start. Its oldest step should be a Nop that holds the whole" + " formula.";
    private static final int LONGEST_FOLLOWED = 500;

    private final Problem problem;
    private final Optional<Literals> model;
    private final History history;

    private RunCheck(Problem problem, Result result) {
        this.problem = problem;
        this.model = result.interpretation().toJavaOptional().map(Literals::of);
        this.history = History.of(result.history());
    }

    static Optional<Fault> judge(Problem problem, Result result) {
        RunCheck run = new RunCheck(problem, result);
        Optional<Fault> inHistory = run.start()
                .or(() -> Steps.firstBad(run.history, 1, RunCheck::due))
                .or(run::end)
                .or(run::learning);
        // A faultless history that ends in a conflict is a proof, which spares solving the formula here.
        boolean refuted = inHistory.isEmpty()
                && run.model.isEmpty()
                && run.history.newest().current().hasEmptyClause();
        return refuted ? inHistory : run.verdict().or(() -> inHistory).map(run::ending);
    }

    /** Adds the signs that the run stopped at the wrong moment, or drew the wrong conclusion there. */
    private Fault ending(Fault fault) {
        if (history.length() == 0 || !history.move(0).equals(Move.NOP)) {
            return fault;
        }
        Cnf left = history.newest().current();
        boolean satisfied = left.clauses().isEmpty();
        Literals assumed = Literals.of(history.assumed());
        return fault.when(model.isPresent() && left.hasEmptyClause(), CONFLICT_AS_SUCCESS)
                .when(model.isEmpty() && satisfied, SUCCESS_AS_CONFLICT)
                .when(!satisfied && !left.hasEmptyClause(), TOO_SOON)
                .when(
                        satisfied
                                && model.isPresent()
                                && !model.get().equals(assumed)
                                && problem.formula().missedBy(assumed).isEmpty(),
                        OTHER_MODEL)
                .when(!learned().isEmpty() && (start().isPresent() || learning().isPresent()), OTHER_CLAUSES);
    }

    /**
     * Judges an interpretation that comes without its history. Where nothing is learned, the steps leave no choice of
     * model. After a conflict they may, so any model is accepted.
     */
    static Optional<Fault> judgeWritten(Problem problem, Result result) {
        RunCheck run = new RunCheck(problem, result);
        return run.verdict()
                .or(() -> run.model.flatMap(written -> unlearned(problem)
                        .flatMap(only -> Fault.unless(
                                "Some(" + Literals.of(only.assumed()) + ")",
                                "Some(" + written + ")",
                                () -> "that is a model, but not the one that the five steps find: "
                                        + (only.length() == 1
                                                ? "they assume nothing"
                                                : "they begin with " + only.move(1))))));
    }

    /** Follows the steps that are due, unless they reach a conflict from which there is something to learn. */
    private static Optional<History> unlearned(Problem problem) {
        History run = Steps.following(
                History.start(problem.formula()),
                LONGEST_FOLLOWED,
                soFar -> due(soFar).move());
        boolean forced =
                IntStream.range(1, run.length()).allMatch(step -> run.move(step).is(Move.UNIT));
        Cnf left = run.newest().current();
        return Optional.of(run).filter(any -> left.clauses().isEmpty() || (forced && left.hasEmptyClause()));
    }

    /** Makes the test of whether a formula's run learns nothing, and has a step of some kind. */
    private static Predicate<Problem> has(BiPredicate<History, Integer> kind) {
        return problem -> unlearned(problem)
                .filter(run -> IntStream.range(0, run.length()).anyMatch(step -> kind.test(run, step)))
                .isPresent();
    }

    private Optional<Fault> verdict() {
        if (model.isEmpty()) {
            return problem.model()
                    .map(found -> Fault.of(
                                    "satisfiable; one model is " + found,
                                    "None (unsatisfiable)",
                                    "the formula is satisfiable: " + found + " makes every clause true")
                            .when(gaveUp(), LEARNS_FROM_EMPTY));
        }
        Literals actual = model.get();
        return problem.formula()
                .missedBy(actual)
                .map(clause -> "your model leaves the clause " + clause + " without a true literal")
                .or(() -> Optional.of("your model holds a literal and its complement")
                        .filter(why -> actual.clashes()))
                .map(why -> Fault.of(
                                problem.model()
                                        .map(found -> "a model, such as " + found)
                                        .orElse("None (unsatisfiable)"),
                                "Some(" + actual + ")",
                                why)
                        .when(leavesOutSteps(), PART_OF_HISTORY));
    }

    private boolean leavesOutSteps() {
        Literals actual = model.orElseThrow();
        return history.length() > 0
                && history.newest().current().clauses().isEmpty()
                && history.assumed().size() > actual.count()
                && history.assumed().containsAll(actual.list());
    }

    /** Tells whether the run ended at its first conflict, with a decision still to undo. */
    private boolean gaveUp() {
        boolean decided = false;
        for (int step = 0; step < history.length(); step++) {
            decided |= history.move(step).is(Move.DECIDE);
        }
        return decided
                && history.newest().current().hasEmptyClause()
                && learned().isEmpty();
    }

    private List<Literals> learned() {
        List<Literals> learned = new ArrayList<>(history.formula(0).current().clauses());
        learned.removeAll(new HashSet<>(problem.formula().clauses()));
        return learned;
    }

    /** Checks that the oldest step is a Nop with the formula, and otherwise only clauses that follow from it. */
    private Optional<Fault> start() {
        if (history.length() == 0 || !history.move(0).equals(Move.NOP)) {
            return Optional.of(atStart("the oldest step must be a Nop")
                    .when(history.upsideDown(), Misconceptions.NEWEST_FIRST)
                    .when(history.length() == 0, NO_HISTORY)
                    .when(history.length() == 0 || !history.upsideDown(), NO_NOP));
        }
        Allowed allowed = Allowed.exactly(Extended.start(problem.formula()));
        for (Literals clause : learned()) {
            if (clause.count() == 0) {
                return Optional.of(atStart("step 0 has gained the empty clause, which ends a run and is never added"));
            }
            boolean foreseen = problem.learned()
                    .filter(known -> known.clauses().contains(clause))
                    .isPresent();
            Optional<Literals> against = foreseen ? Optional.empty() : problem.modelAgainst(clause);
            if (against.isPresent()) {
                return Optional.of(atStart("in step 0, the learned clause " + clause
                        + " does not follow from the formula: it is false in the model " + against.get()));
            }
            allowed.or(clause, clause);
        }
        return allowed.objection(history.formula(0)).map(objection -> atStart("in step 0, " + objection));
    }

    private Fault atStart(String why) {
        return Fault.of(
                "step 0  Nop: " + problem.formula() + ", and any learned clauses",
                history.lines(0, "   // first difference"),
                why);
    }

    private static Steps.Due due(History soFar) {
        Extended before = soFar.newest();
        Steps.Due unit = Steps.unit(before);
        if (unit.move().isPresent()) {
            return unit.suspecting((fault, made) ->
                    fault.when(made.filter(move -> !move.is(Move.UNIT)).isPresent(), PURE_FIRST));
        }
        if (before.current().hasEmptyClause()) {
            return new Steps.Due(Optional.empty(), "the step before it has a conflict, which calls for learning");
        }
        Steps.Due pure = Steps.pure(before);
        return pure.move().isPresent()
                ? pure.suspecting((fault, made) ->
                        fault.when(made.filter(move -> move.is(Move.DECIDE)).isPresent(), SKIPS_PURE))
                : Steps.decision(before);
    }

    /** Checks that a history of legal steps bears out the answer. */
    private Optional<Fault> end() {
        if (model.isPresent()) {
            return Fault.between(Literals.of(history.assumed()), model.get())
                    .map(fault -> Fault.of(
                                    fault.expected(),
                                    fault.actual(),
                                    "the interpretation must be exactly the literals of the history: " + fault.why())
                            .when(leavesOutSteps(), PART_OF_HISTORY)
                            .when(model.get().list().containsAll(history.assumed()), FILLS_IN));
        }
        // A conflict that no decision caused is found by unit clauses alone, before any other step is due.
        for (int step = 1; step < history.length(); step++) {
            if (!history.move(step).is(Move.UNIT)) {
                String why = "the verdict is right, but the history does not prove it: step " + step + ", "
                        + history.move(step) + ", could still be undone";
                return Optional.of(
                        Fault.of("a conflict reached by Unit steps alone", history.lines(step, "   // not a Unit"), why)
                                .when(gaveUp(), LEARNS_FROM_EMPTY));
            }
        }
        return Optional.empty();
    }

    private Optional<Fault> learning() {
        Cnf actual = new Cnf(learned());
        return problem.learned()
                .filter(expected -> !expected.equals(actual))
                .map(expected -> Fault.of(
                        "the learned clauses " + expected,
                        "the learned clauses " + actual + "\n" + history.lines(0, ""),
                        "step 0 must have gained the clauses that learn derives from each conflict, and no others"));
    }
}
