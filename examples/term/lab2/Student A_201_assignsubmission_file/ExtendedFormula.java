package satlab.extended;

import io.vavr.collection.*;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.*;

// Sample: all but the last exercise.
public final class ExtendedFormula {
    public static TreeMap<Clause, Clause> extendFormula(TreeSet<Clause> cnf) {
        return cnf.foldLeft(TreeMap.empty(), (map, c) -> map.put(c, c));
    }
    public static TreeSet<Clause> baseFormula(TreeMap<Clause, Clause> map) { return TreeSet.ofAll(map.keySet()); }
    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> plain) {
        return plain.compose(ExtendedFormula::baseFormula);
    }
    public static TreeMap<Clause, Clause> eliminate(int x, TreeMap<Clause, Clause> map) {
        TreeMap<Clause, Clause> open = map.filterKeys(c -> !c.contains(x));
        return open.mapKeys(c -> c.without(-x));
    }
    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> map) {
        return promote(cnf -> Formula.formulaLiterals(cnf).find(x -> Formula.isPureLiteral(x, cnf))).apply(map);
    }
    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> map) {
        return map.find(e -> Formula.isUnitClause(e._1)).map(e -> new Action.Unit(e._1.literals().head(), e._2));
    }
    private static List<Step> process(Action next, List<Step> steps) {
        return steps.prepend(new Step(next, eliminate(next.assumed().get(), steps.head().formula())));
    }
    public static List<Step> decide(List<Step> steps) {
        TreeSet<Integer> left = Formula.formulaLiterals(baseFormula(steps.head().formula()));
        return left.isEmpty() ? steps : process(new Action.Decide(left.head()), steps);
    }
    public static List<Step> processPureLiterals(List<Step> steps) {
        Option<Integer> pure = firstPureLiteral(steps.head().formula());
        return pure.isEmpty() ? steps : processPureLiterals(process(new Action.Pure(pure.get()), steps));
    }
    public static List<Step> processUnitClauses(List<Step> steps) {
        Option<Action.Unit> unit = firstUnitClause(steps.head().formula());
        return unit.isEmpty() ? steps : processUnitClauses(process(unit.get(), steps));
    }
    public static List<Step> backtrackToUnitClause(Clause learned, List<Step> steps) { throw new Todo("backtrackToUnitClause"); }
}
