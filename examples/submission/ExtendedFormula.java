package satlab.extended;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;
import satlab.formula.Formula;

/** A sample submission. This stage has no fault. */
public final class ExtendedFormula {
    public static TreeMap<Clause, Clause> extendFormula(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeMap.<Clause, Clause>empty(), (extended, clause) -> extended.put(clause, clause));
    }

    public static TreeSet<Clause> baseFormula(TreeMap<Clause, Clause> extended) {
        return TreeSet.ofAll(extended.keySet());
    }

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> function) {
        return function.compose(ExtendedFormula::baseFormula);
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.filterKeys(key -> !key.contains(literal)).mapKeys(key -> key.without(-literal));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(formula -> Formula.formulaLiterals(formula).find(one -> Formula.isPureLiteral(one, formula)))
                .apply(extended);
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.keySet()
                .find(Formula::isUnitClause)
                .map(key -> new Action.Unit(key.literals().head(), extended.get(key).get()));
    }

    public static List<Step> decide(List<Step> history) {
        return Formula.formulaLiterals(baseFormula(history.head().formula()))
                .headOption()
                .map(literal -> process(new Action.Decide(literal), history))
                .getOrElse(history);
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        return firstPureLiteral(history.head().formula())
                .map(literal -> processPureLiterals(process(new Action.Pure(literal), history)))
                .getOrElse(history);
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        return firstUnitClause(history.head().formula())
                .map(unit -> processUnitClauses(process(unit, history)))
                .getOrElse(history);
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        return history.foldRight(List.<Step>empty(), (step, kept) -> {
            Clause before = kept.foldLeft(clause, ExtendedFormula::shorten);
            return kept.nonEmpty() && Formula.isUnitClause(before)
                    ? kept
                    : kept.prepend(new Step(step.action(), step.formula().put(shorten(before, step), clause)));
        });
    }

    private static List<Step> process(Action action, List<Step> history) {
        return history.prepend(new Step(action, eliminate(action.assumed().get(), history.head().formula())));
    }

    private static Clause shorten(Clause clause, Step step) {
        return step.action().assumed().map(literal -> clause.without(-literal)).getOrElse(clause);
    }
}
