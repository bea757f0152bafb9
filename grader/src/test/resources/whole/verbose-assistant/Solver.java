package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Objects;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.formula.Formula;

public final class Solver {
    private static final Clause EMPTY_CLAUSE = Clause.of();

    private Solver() {}

    public static Clause resolve(final int literal, final Clause first, final Clause second) {
        Objects.requireNonNull(first, "first must not be null");
        Objects.requireNonNull(second, "second must not be null");
        final int complement = Formula.complement(literal);
        if (!second.contains(complement)) {
            return second;
        }
        return new Clause(first.without(literal).literals().addAll(second.without(complement).literals()));
    }

    public static Clause learn(final Clause conflict, final List<Action> newestFirst) {
        return newestFirst.foldLeft(Objects.requireNonNull(conflict), Solver::resolveWithReason);
    }

    public static Result satisfy(final TreeSet<Clause> formula) {
        List<Step> history = initialHistory(Objects.requireNonNull(formula, "formula must not be null"));
        while (true) {
            // 1. Unit propagation
            history = ExtendedFormula.processUnitClauses(history);
            final TreeMap<Clause, Clause> current = history.head().formula();

            // 2. Success
            if (current.isEmpty()) {
                return new Result(Option.some(extractModel(history)), history);
            }

            // 3. Conflict analysis
            final Option<Clause> conflict = current.get(EMPTY_CLAUSE);
            if (conflict.isDefined()) {
                final Clause learned = learn(conflict.get(), history.map(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
                continue;
            }

            // 4 and 5. Pure literals, otherwise a decision
            history = advance(history);
        }
    }

    private static Clause resolveWithReason(final Clause derived, final Action action) {
        if (action instanceof Action.Unit unit) {
            return resolve(unit.literal(), unit.clause(), derived);
        }
        return derived;
    }

    private static List<Step> initialHistory(final TreeSet<Clause> formula) {
        return List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
    }

    private static List<Step> advance(final List<Step> history) {
        final boolean hasPure = ExtendedFormula.firstPureLiteral(history.head().formula()).isDefined();
        return hasPure ? ExtendedFormula.processPureLiterals(history) : ExtendedFormula.decide(history);
    }

    private static TreeSet<Integer> extractModel(final List<Step> history) {
        return TreeSet.ofAll(history.flatMap(step -> step.action().assumed()));
    }

    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
