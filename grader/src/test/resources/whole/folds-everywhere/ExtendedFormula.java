package satlab.extended;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> function) {
        return extended -> function.apply(extended.foldLeft(TreeSet.<Clause>empty(), (acc, e) -> acc.add(e._1)));
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.foldLeft(
                TreeMap.<Clause, Clause>empty(),
                (acc, e) -> e._1.contains(literal) ? acc : acc.put(e._1.without(-literal), e._2));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(ExtendedFormula::smallestPure).apply(extended);
    }

    private static Option<Integer> smallestPure(TreeSet<Clause> formula) {
        return Formula.formulaLiterals(formula)
                .foldLeft(
                        Option.<Integer>none(),
                        (acc, l) -> acc.isEmpty() && Formula.isPureLiteral(l, formula) ? Option.some(l) : acc);
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.foldRight(
                Option.<Action.Unit>none(),
                (e, acc) -> Formula.isUnitClause(e._1)
                        ? Option.some(new Action.Unit(e._1.literals().head(), e._2))
                        : acc);
    }

    private static List<Step> process(List<Step> history, Option<? extends Action> action) {
        return action.fold(
                () -> history,
                a -> history.prepend(new Step(a, eliminate(a.assumed().get(), history.head().formula()))));
    }

    // Each step removes a clause, so there are at most as many steps as clauses.
    private static List<Step> repeat(List<Step> history, UnaryOperator<List<Step>> step) {
        return List.range(0, history.head().formula().size())
                .foldLeft(Tuple.of(history, true), (acc, round) -> {
                    if (!acc._2) {
                        return acc;
                    }
                    List<Step> next = step.apply(acc._1);
                    return Tuple.of(next, next != acc._1);
                })
                ._1;
    }

    public static List<Step> decide(List<Step> history) {
        Option<Integer> least = promote(Formula::formulaLiterals)
                .apply(history.head().formula())
                .reduceLeftOption(Math::min);
        return process(history, least.map(Action.Decide::new));
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        return repeat(history, h -> process(h, firstPureLiteral(h.head().formula()).map(Action.Pure::new)));
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        return repeat(history, h -> process(h, firstUnitClause(h.head().formula())));
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        return history.foldRight(Tuple.of(List.<Step>empty(), clause, false), (step, acc) -> {
                    if (acc._3) {
                        return acc;
                    }
                    Clause now = step.action().assumed().fold(() -> acc._2, l -> acc._2.without(-l));
                    Step kept = new Step(step.action(), step.formula().put(now, clause));
                    return Tuple.of(acc._1.prepend(kept), now, Formula.isUnitClause(now));
                })
                ._1;
    }
}
