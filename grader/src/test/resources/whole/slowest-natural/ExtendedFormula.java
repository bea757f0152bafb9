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
        return extended -> function.apply(extended.keySet().foldLeft(TreeSet.<Clause>empty(), (s, c) -> s.add(c)));
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return baseFormula(extended)
                .filter(c -> !c.literals().contains(literal))
                .foldLeft(
                        TreeMap.<Clause, Clause>empty(),
                        (m, c) -> m.put(new Clause(c.literals().filter(l -> l != -literal)), extended.get(c).get()));
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        return promote(Formula::formulaLiterals)
                .apply(extended)
                .filter(l -> promote(f -> Formula.isPureLiteral(l, f)).apply(extended))
                .toList()
                .sorted()
                .headOption();
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return baseFormula(extended)
                .filter(c -> Formula.isUnitClause(c))
                .toList()
                .sorted()
                .headOption()
                .map(c -> new Action.Unit(c.literals().toList().sorted().head(), extended.get(c).get()));
    }

    private static List<Step> process(List<Step> history, Action action) {
        Step step = new Step(action, eliminate(action.assumed().get(), history.get(0).formula()));
        return history.reverse().append(step).reverse();
    }

    private static List<Integer> sortedLiterals(List<Step> history) {
        return promote(Formula::formulaLiterals).apply(history.get(0).formula()).toList().sorted();
    }

    public static List<Step> decide(List<Step> history) {
        if (sortedLiterals(history).size() == 0) {
            return history;
        }
        return process(history, new Action.Decide(sortedLiterals(history).get(0)));
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        while (firstPureLiteral(history.get(0).formula()).isDefined()) {
            history = process(history, new Action.Pure(firstPureLiteral(history.get(0).formula()).get()));
        }
        return history;
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        while (firstUnitClause(history.get(0).formula()).isDefined()) {
            history = process(history, firstUnitClause(history.get(0).formula()).get());
        }
        return history;
    }

    // What is left of the clause after the oldest count steps.
    private static Clause after(Clause clause, List<Step> history, int count) {
        List<Integer> assumed = history.reverse().take(count).flatMap(s -> s.action().assumed());
        return new Clause(clause.literals().filter(l -> !assumed.contains(-l)));
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        if (history.size() == 0) {
            return history;
        }
        int keep = List.rangeClosed(1, history.size())
                .filter(n -> Formula.isUnitClause(after(clause, history, n)))
                .sorted()
                .head();
        return List.range(0, keep)
                .foldLeft(List.<Step>empty(), (kept, i) -> kept.append(new Step(
                        history.reverse().get(i).action(),
                        history.reverse().get(i).formula().put(after(clause, history, i + 1), clause))))
                .reverse();
    }
}
