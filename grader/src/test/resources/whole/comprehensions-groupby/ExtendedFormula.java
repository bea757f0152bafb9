package satlab.extended;

import static io.vavr.API.For;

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
        return extended -> function.apply(baseFormula(extended));
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.filterKeys(current -> !current.contains(literal))
                .groupBy(entry -> entry._1.without(-literal))
                .foldLeft(TreeMap.<Clause, Clause>empty(), (map, group) -> map.put(group._1, group._2.last()._2));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(formula -> Formula.formulaLiterals(formula)
                        .groupBy(literal -> Formula.isPureLiteral(literal, formula))
                        .get(true)
                        .map(pure -> pure.head()))
                .apply(extended);
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return For(extended.groupBy(entry -> Formula.isUnitClause(entry._1)).get(true))
                .yield(units -> new Action.Unit(units.head()._1.literals().head(), units.head()._2));
    }

    private static Option<List<Step>> process(List<Step> history, Option<? extends Action> found) {
        Option<Action> action = Option.narrow(found);
        return For(action, action.flatMap(Action::assumed))
                .yield((a, literal) -> history.prepend(new Step(a, eliminate(literal, history.head().formula()))));
    }

    public static List<Step> decide(List<Step> history) {
        Option<Integer> smallest = For(history.head().formula().keySet(), Clause::literals).min();
        return process(history, smallest.map(Action.Decide::new)).getOrElse(history);
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        for (List<Step> next : process(history, firstPureLiteral(history.head().formula()).map(Action.Pure::new))) {
            return processPureLiterals(next);
        }
        return history;
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        for (List<Step> next : process(history, firstUnitClause(history.head().formula()))) {
            return processUnitClauses(next);
        }
        return history;
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Step> steps = history.reverse();
        List<Clause> shrunk = steps.scanLeft(clause, (c, s) -> For(s.action().assumed())
                        .yield(literal -> c.without(-literal))
                        .getOrElse(c))
                .tail();
        int last = shrunk.zipWithIndex()
                .groupBy(pair -> pair._1.literals().size())
                .get(1)
                .map(units -> units.head()._2)
                .getOrElse(-1);
        return For(steps.zip(shrunk).take(last + 1))
                .yield(pair -> new Step(pair._1.action(), pair._1.formula().put(pair._2, clause)))
                .reverse();
    }
}
