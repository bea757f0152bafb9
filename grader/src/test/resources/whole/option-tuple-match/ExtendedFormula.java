package satlab.extended;

import io.vavr.Function1;
import io.vavr.Tuple;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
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

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> function) {
        return Function1.of(ExtendedFormula::baseFormula).andThen(function);
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.flatMap((current, original) -> Option.when(
                !current.contains(literal), () -> Tuple.of(current.without(-literal), original)));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(formula -> Tuple.of(formula, Formula.formulaLiterals(formula)))
                .apply(extended)
                .apply((formula, literals) -> literals.find(l -> Formula.isPureLiteral(l, formula)));
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.find(entry -> Formula.isUnitClause(entry._1))
                .map(entry -> entry.map1(current -> current.literals().single()))
                .map(pair -> pair.apply(Action.Unit::new));
    }

    private static Option<List<Step>> process(
            List<Step> history, Function1<TreeMap<Clause, Clause>, Option<? extends Action>> find) {
        return history.headOption().map(Step::formula).flatMap(formula -> find.apply(formula)
                .flatMap(action -> action.assumed().map(literal -> new Step(action, eliminate(literal, formula))))
                .map(history::prepend));
    }

    private static List<Step> fixpoint(List<Step> history, Function1<List<Step>, Option<List<Step>>> step) {
        return Iterator.iterate(Option.some(history), state -> state.flatMap(step))
                .takeWhile(Option::isDefined)
                .last()
                .get();
    }

    public static List<Step> decide(List<Step> history) {
        return process(history, f -> promote(Formula::formulaLiterals).apply(f).min().map(Action.Decide::new))
                .getOrElse(history);
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        return fixpoint(history, h -> process(h, f -> firstPureLiteral(f).map(Action.Pure::new)));
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        return fixpoint(history, h -> process(h, ExtendedFormula::firstUnitClause));
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Step> oldestFirst = history.reverse();
        List<Clause> shrunk = oldestFirst
                .scanLeft(clause, (c, step) -> step.action().assumed().fold(() -> c, l -> c.without(-l)))
                .drop(1);
        return oldestFirst
                .zip(shrunk)
                .splitAtInclusive(pair -> Formula.isUnitClause(pair._2))
                ._1
                .map(pair -> pair.apply((step, c) -> new Step(step.action(), step.formula().put(c, clause))))
                .reverse();
    }
}
