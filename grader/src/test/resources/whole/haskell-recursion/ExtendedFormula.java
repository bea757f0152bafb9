package satlab.extended;

import static satlab.formula.Formula.*;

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

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> f) {
        return f.compose(ExtendedFormula::baseFormula);
    }

    public static TreeMap<Clause, Clause> eliminate(int l, TreeMap<Clause, Clause> ef) {
        return ef.filterKeys(c -> !c.contains(l)).mapKeys(c -> c.without(complement(l)));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> ef) {
        return promote(f -> formulaLiterals(f).find(l -> isPureLiteral(l, f))).apply(ef);
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> ef) {
        return ef.find(e -> isUnitClause(e._1)).map(e -> new Action.Unit(e._1.literals().head(), e._2));
    }

    private static List<Step> process(Option<? extends Action> next, List<Step> h, UnaryOperator<List<Step>> k) {
        if (next.isEmpty()) {
            return h;
        }
        Action a = next.get();
        return k.apply(h.prepend(new Step(a, eliminate(a.assumed().get(), h.head().formula()))));
    }

    public static List<Step> decide(List<Step> h) {
        Option<Integer> l = promote(Formula::formulaLiterals).apply(h.head().formula()).headOption();
        return process(l.map(Action.Decide::new), h, UnaryOperator.identity());
    }

    public static List<Step> processPureLiterals(List<Step> h) {
        Option<Action.Pure> next = firstPureLiteral(h.head().formula()).map(Action.Pure::new);
        return process(next, h, ExtendedFormula::processPureLiterals);
    }

    public static List<Step> processUnitClauses(List<Step> h) {
        return process(firstUnitClause(h.head().formula()), h, ExtendedFormula::processUnitClauses);
    }

    // scanr, then dropWhile from the newest end
    public static List<Step> backtrackToUnitClause(Clause c, List<Step> h) {
        List<Clause> cs = h.scanRight(c, (s, d) -> s.action().assumed().map(l -> d.without(-l)).getOrElse(d));
        int oldest = cs.take(h.size()).lastIndexWhere(Formula::isUnitClause);
        return h.zipWith(cs, (s, d) -> new Step(s.action(), s.formula().put(d, c))).drop(oldest);
    }
}
