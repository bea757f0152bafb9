package satlab.extended;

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
        TreeMap<Clause, Clause> open = extended.filterKeys(c -> !c.contains(literal));
        TreeMap<Clause, Clause> untouched = open.filterKeys(c -> !c.contains(-literal));
        return untouched.merge(open.filterKeys(c -> c.contains(-literal)).mapKeys(c -> c.without(-literal)));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        TreeSet<Clause> formula = promote(Function.<TreeSet<Clause>>identity()).apply(extended);
        return Formula.formulaLiterals(formula).find(literal -> Formula.isPureLiteral(literal, formula));
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return baseFormula(extended)
                .find(Formula::isUnitClause)
                .flatMap(unit -> extended.get(unit).map(from -> new Action.Unit(unit.literals().head(), from)));
    }

    public static List<Step> decide(List<Step> history) {
        return Histories.process(
                history, 1, f -> Formula.formulaLiterals(baseFormula(f)).headOption().map(Action.Decide::new));
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        return Histories.process(history, Integer.MAX_VALUE, f -> firstPureLiteral(f).map(Action.Pure::new));
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        return Histories.process(history, Integer.MAX_VALUE, ExtendedFormula::firstUnitClause);
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Clause> forms = history.reverse().scanLeft(clause, Histories::shrink).tail();
        int kept = forms.takeUntil(Formula::isUnitClause).size() + 1;
        return history.takeRight(kept)
                .zipWith(forms.take(kept).reverse(), (s, form) -> new Step(s.action(), s.formula().put(form, clause)));
    }
}
