package satlab.extended;

import io.vavr.Tuple2;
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
        return extended -> function.apply(baseFormula(extended));
    }

    // Edits only the entries that hold the variable; the rest of the tree is shared.
    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.foldLeft(extended, (map, entry) -> {
            Clause current = entry._1;
            if (current.contains(literal)) {
                return map.remove(current);
            }
            return current.contains(-literal)
                    ? keepShorter(map.remove(current), current.without(-literal), entry._2)
                    : map;
        });
    }

    // A shorter original makes for shorter learned clauses.
    private static TreeMap<Clause, Clause> keepShorter(TreeMap<Clause, Clause> map, Clause current, Clause original) {
        Clause held = map.getOrElse(current, null);
        return held != null && held.literals().size() <= original.literals().size() ? map : map.put(current, original);
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        // One clause of all the literals has the same pure literals as the formula, and is searched by bisection.
        TreeSet<Integer> literals = promote(Formula::formulaLiterals).apply(extended);
        TreeSet<Clause> merged = TreeSet.of(new Clause(literals));
        return literals.find(literal -> Formula.isPureLiteral(literal, merged));
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.find(e -> Formula.isUnitClause(e._1)).map(e -> new Action.Unit(e._1.literals().head(), e._2));
    }

    private static List<Step> process(List<Step> history, Action action, int literal) {
        return history.prepend(new Step(action, eliminate(literal, history.head().formula())));
    }

    public static List<Step> decide(List<Step> history) {
        // Clauses are in dictionary order, so the first that is not empty starts with the smallest literal.
        for (Tuple2<Clause, Clause> entry : history.head().formula()) {
            if (!entry._1.isEmpty()) {
                int literal = entry._1.literals().head();
                return process(history, new Action.Decide(literal), literal);
            }
        }
        return history;
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        Integer pure;
        while ((pure = firstPureLiteral(history.head().formula()).getOrNull()) != null) {
            history = process(history, new Action.Pure(pure), pure);
        }
        return history;
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        Action.Unit unit;
        while ((unit = firstUnitClause(history.head().formula()).getOrNull()) != null) {
            history = process(history, unit, unit.literal());
        }
        return history;
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        // Lazy, so that nothing is computed for the steps that are cut.
        List<Step> oldestFirst = history.reverse();
        Iterator<Clause> shrunk = oldestFirst.iterator().scanLeft(clause, ExtendedFormula::shrink).drop(1);
        List<Clause> before = shrunk.takeUntil(Formula::isUnitClause).toList();
        if (before.size() == history.size()) {
            return history;
        }
        Clause unit = shrink(before.isEmpty() ? clause : before.last(), oldestFirst.get(before.size()));
        return oldestFirst
                .zipWith(before.append(unit), (s, c) -> new Step(s.action(), keepShorter(s.formula(), c, clause)))
                .reverse();
    }

    private static Clause shrink(Clause clause, Step step) {
        Option<Integer> assumed = step.action().assumed();
        return assumed.isEmpty() ? clause : clause.without(-assumed.get());
    }
}
