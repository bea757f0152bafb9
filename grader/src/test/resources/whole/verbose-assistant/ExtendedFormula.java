package satlab.extended;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Function;
import satlab.formula.Clause;
import satlab.formula.Formula;

public final class ExtendedFormula {
    private ExtendedFormula() {}

    public static TreeMap<Clause, Clause> extendFormula(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeMap.<Clause, Clause>empty(), (extended, clause) -> extended.put(clause, clause));
    }

    public static TreeSet<Clause> baseFormula(TreeMap<Clause, Clause> extended) {
        return TreeSet.ofAll(extended.keySet());
    }

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(final Function<TreeSet<Clause>, A> function) {
        Objects.requireNonNull(function, "function must not be null");
        return extended -> function.apply(baseFormula(extended));
    }

    public static TreeMap<Clause, Clause> eliminate(final int literal, final TreeMap<Clause, Clause> extended) {
        if (literal == 0) {
            throw new IllegalArgumentException("0 is not a literal");
        }
        // Step 1: drop satisfied clauses. Step 2: shrink the remaining ones.
        return removeFalsified(Formula.complement(literal), dropSatisfied(literal, extended));
    }

    public static Option<Integer> firstPureLiteral(final TreeMap<Clause, Clause> extended) {
        return promote(ExtendedFormula::findPureLiteral).apply(Objects.requireNonNull(extended));
    }

    public static Option<Action.Unit> firstUnitClause(final TreeMap<Clause, Clause> extended) {
        return extended.find(entry -> Formula.isUnitClause(entry._1())).map(ExtendedFormula::toUnitAction);
    }

    public static List<Step> decide(final List<Step> history) {
        return process(history, ExtendedFormula::findDecision, Mode.ONCE);
    }

    public static List<Step> processPureLiterals(final List<Step> history) {
        return process(history, formula -> firstPureLiteral(formula).map(Action.Pure::new), Mode.EXHAUSTIVELY);
    }

    public static List<Step> processUnitClauses(final List<Step> history) {
        return process(history, ExtendedFormula::firstUnitClause, Mode.EXHAUSTIVELY);
    }

    public static List<Step> backtrackToUnitClause(final Clause clause, final List<Step> history) {
        Objects.requireNonNull(clause, "clause must not be null");
        if (history.isEmpty()) {
            return history;
        }
        final List<Step> chronological = history.reverse();
        final List<Clause> reduced = chronological.scanLeft(clause, ExtendedFormula::reduce).tail();
        final int unitIndex = reduced.indexWhere(Formula::isUnitClause);
        if (unitIndex < 0) {
            throw new IllegalStateException("Clause never becomes a unit: " + clause);
        }
        return chronological
                .take(unitIndex + 1)
                .zipWith(reduced, (step, current) -> withClause(step, current, clause))
                .reverse();
    }

    // ---------- Private helpers ----------

    /** Controls how often {@link #process} applies its finder. */
    private enum Mode {
        ONCE,
        EXHAUSTIVELY
    }

    /** Strategy for selecting the next action. */
    @FunctionalInterface
    private interface ActionFinder {
        Option<? extends Action> find(TreeMap<Clause, Clause> formula);
    }

    private static List<Step> process(final List<Step> history, final ActionFinder finder, final Mode mode) {
        assert !history.isEmpty() : "history must not be empty";
        List<Step> result = history;
        Option<? extends Action> next = finder.find(result.head().formula());
        while (next.isDefined()) {
            result = applyAction(result, next.get());
            next = switch (mode) {
                case ONCE -> Option.none();
                case EXHAUSTIVELY -> finder.find(result.head().formula());
            };
        }
        return result;
    }

    private static List<Step> applyAction(final List<Step> history, final Action action) {
        final int literal = action.assumed().getOrElseThrow(() -> new IllegalStateException("Nop has no literal"));
        return history.prepend(new Step(action, eliminate(literal, history.head().formula())));
    }

    private static TreeMap<Clause, Clause> dropSatisfied(final int literal, final TreeMap<Clause, Clause> extended) {
        return extended.filterKeys(current -> !current.contains(literal));
    }

    private static TreeMap<Clause, Clause> removeFalsified(final int literal, final TreeMap<Clause, Clause> extended) {
        // On a collision, keep the original that was seen first.
        return extended.mapKeys(current -> current.without(literal), (first, second) -> first);
    }

    private static Option<Integer> findPureLiteral(final TreeSet<Clause> formula) {
        return Formula.formulaLiterals(formula).find(literal -> Formula.isPureLiteral(literal, formula));
    }

    private static Option<Action.Decide> findDecision(final TreeMap<Clause, Clause> extended) {
        return promote(Formula::formulaLiterals).apply(extended).headOption().map(Action.Decide::new);
    }

    private static Action.Unit toUnitAction(final Tuple2<Clause, Clause> entry) {
        return new Action.Unit(entry._1().literals().head(), entry._2());
    }

    private static Clause reduce(final Clause clause, final Step step) {
        return step.action().assumed().map(Formula::complement).map(clause::without).getOrElse(clause);
    }

    private static Step withClause(final Step step, final Clause current, final Clause original) {
        return new Step(step.action(), step.formula().put(current, original));
    }
}
