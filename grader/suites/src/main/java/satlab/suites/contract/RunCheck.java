package satlab.suites.contract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import satlab.solver.Result;
import satlab.suites.contract.Steps.Due;

/**
 * Judges what {@code satisfy} returns: the verdict, the model and then the history.
 *
 * <p>Backtracking adds a learned clause to every step that it keeps. So the last history of a right run is also a
 * legal run, with no backtracking at all, on the formula and its learned clauses, and can be checked as one.
 */
final class RunCheck {
    private static final String WHOLE_HISTORY = "The model has the literal of every Unit, Pure and Decide step.";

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
                .or(() -> Steps.firstBad(run.history, 1, run::due))
                .or(run::end)
                .or(run::learning);
        // A faultless history that ends in a conflict is a proof, which spares solving the formula here.
        boolean refuted = inHistory.isEmpty()
                && run.model.isEmpty()
                && run.history.newest().current().hasEmptyClause();
        return refuted ? inHistory : run.verdict().or(() -> inHistory);
    }

    private Optional<Fault> verdict() {

        if (model.isEmpty()) {
            return problem.model()
                    .map(found -> Fault.of(
                                    "satisfiable; one model is " + found,
                                    "None (unsatisfiable)",
                                    "the formula is satisfiable: " + found + " makes every clause true")
                            .when(gaveUp(), Mistakes.LEARNS_FROM_EMPTY));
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
                        .when(leavesOutSteps(), WHOLE_HISTORY));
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
            return Optional.of(
                    atStart("the oldest step must be a Nop").when(history.upsideDown(), Mistakes.NEWEST_FIRST));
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
        return Fault.of("step 0  Nop: " + problem.formula() + ", and any learned clauses", history.lines(), why);
    }

    private Due due(int step) {
        Extended before = history.formula(step - 1);
        Due unit = Steps.unit(before);
        if (unit.move().isPresent()) {
            return unit.suspecting((fault, made) -> fault.when(
                    made.filter(move -> !move.is(Move.UNIT)).isPresent(), "Unit clauses come before anything else."));
        }
        if (before.current().hasEmptyClause()) {
            return new Due(Optional.empty(), "the step before it has a conflict, which calls for learning");
        }
        Due pure = Steps.pure(before);
        return pure.move().isPresent()
                ? pure.suspecting((fault, made) -> fault.when(
                        made.filter(move -> move.is(Move.DECIDE)).isPresent(),
                        "A decision is the last resort: pure literals come before it."))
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
                            .when(leavesOutSteps(), WHOLE_HISTORY));
        }
        // A conflict that no decision caused is found by unit clauses alone, before any other step is due.
        for (int step = 1; step < history.length(); step++) {
            if (!history.move(step).is(Move.UNIT)) {
                String why = "the verdict is right, but the history does not prove it: step " + step + ", "
                        + history.move(step) + ", could still be undone";
                return Optional.of(Fault.of("a conflict reached by Unit steps alone", history.lines(), why)
                        .when(gaveUp(), Mistakes.LEARNS_FROM_EMPTY));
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
                        "the learned clauses " + actual + "\n" + history.lines(),
                        "step 0 must have gained the clauses that learn derives from each conflict, and no others"));
    }
}
