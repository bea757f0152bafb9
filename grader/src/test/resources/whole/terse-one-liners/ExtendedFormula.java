package satlab.extended;

import static satlab.formula.Formula.*;

import io.vavr.Tuple;
import io.vavr.collection.*;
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

    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> f) {
        return e -> f.apply(baseFormula(e));
    }

    public static TreeMap<Clause, Clause> eliminate(int l, TreeMap<Clause, Clause> e) {
        return e.rejectKeys(c -> c.contains(l)).map((c, o) -> Tuple.of(c.without(-l), o));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> e) {
        return promote(f -> formulaLiterals(f).filter(l -> isPureLiteral(l, f)).min()).apply(e);
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> e) {
        return e.filterKeys(Formula::isUnitClause).headOption().map(t -> new Action.Unit(t._1.literals().get(), t._2));
    }

    static List<Step> process(List<Step> h, Action a) {
        return h.push(new Step(a, eliminate(a.assumed().get(), h.peek().formula())));
    }

    public static List<Step> decide(List<Step> h) {
        return formulaLiterals(baseFormula(h.get().formula())).min().map(Action.Decide::new).fold(
                () -> h, a -> process(h, a));
    }

    public static List<Step> processPureLiterals(List<Step> h) {
        return firstPureLiteral(h.get().formula()).map(Action.Pure::new).map(a -> process(h, a))
                .map(ExtendedFormula::processPureLiterals).getOrElse(h);
    }

    public static List<Step> processUnitClauses(List<Step> h) {
        return firstUnitClause(h.get().formula()).map(a -> processUnitClauses(process(h, a))).getOrElse(h);
    }

    public static List<Step> backtrackToUnitClause(Clause c, List<Step> h) {
        var cs = h.reverse().scanLeft(c, (d, s) -> d.without(-s.action().assumed().getOrElse(0))).tail();
        return h.reverse().zipWith(cs, (s, d) -> new Step(s.action(), s.formula().put(d, c)))
                .take(cs.indexWhere(Formula::isUnitClause) + 1).reverse();
    }
}
