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
        return new Function<TreeMap<Clause, Clause>, A>() {
            @Override
            public A apply(TreeMap<Clause, Clause> extended) {
                TreeSet<Clause> base = baseFormula(extended);
                return function.apply(base);
            }
        };
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        int opposite = Formula.complement(literal);
        TreeMap<Clause, Clause> start = TreeMap.empty();
        return extended.foldLeft(start, (soFar, entry) -> {
            Clause current = entry._1;
            Clause original = entry._2;
            if (current.contains(literal)) {
                return soFar;
            } else if (current.contains(opposite)) {
                Clause smaller = current.without(opposite);
                return soFar.put(smaller, original);
            } else {
                return soFar.put(current, original);
            }
        });
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        Function<TreeMap<Clause, Clause>, TreeSet<Integer>> getLiterals = promote(f -> Formula.formulaLiterals(f));
        TreeSet<Integer> literals = getLiterals.apply(extended);
        TreeSet<Clause> base = baseFormula(extended);
        TreeSet<Integer> pureOnes = literals.filter(x -> Formula.isPureLiteral(x, base));
        if (pureOnes.isEmpty()) {
            return Option.none();
        } else {
            return Option.some(pureOnes.head());
        }
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        TreeSet<Clause> units = baseFormula(extended).filter(c -> Formula.isUnitClause(c));
        if (units.isEmpty()) {
            return Option.none();
        }
        Clause first = units.head();
        int literal = first.literals().head();
        Clause original = extended.get(first).get();
        return Option.some(new Action.Unit(literal, original));
    }

    public static List<Step> process(List<Step> history, Action action, int literal) {
        TreeMap<Clause, Clause> oldFormula = history.head().formula();
        TreeMap<Clause, Clause> newFormula = eliminate(literal, oldFormula);
        Step newStep = new Step(action, newFormula);
        return history.prepend(newStep);
    }

    public static List<Step> decide(List<Step> history) {
        TreeSet<Clause> base = baseFormula(history.head().formula());
        TreeSet<Integer> literals = Formula.formulaLiterals(base);
        if (literals.size() == 0) {
            return history;
        } else {
            int smallest = literals.head();
            return process(history, new Action.Decide(smallest), smallest);
        }
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        boolean keepGoing = true;
        while (keepGoing == true) {
            Option<Integer> pure = firstPureLiteral(history.head().formula());
            if (pure.isDefined()) {
                history = process(history, new Action.Pure(pure.get()), pure.get());
            } else {
                keepGoing = false;
            }
        }
        return history;
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        Option<Action.Unit> unit = firstUnitClause(history.head().formula());
        while (unit.isDefined()) {
            history = process(history, unit.get(), unit.get().literal());
            unit = firstUnitClause(history.head().formula());
        }
        return history;
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Step> oldestFirst = history.reverse();
        List<Clause> versions = oldestFirst.scanLeft(clause, (before, step) -> {
            if (step.action().assumed().isEmpty()) {
                return before;
            } else {
                int literal = step.action().assumed().get();
                return before.without(-literal);
            }
        });
        List<Clause> afterEachStep = versions.tail();
        int position = afterEachStep.indexWhere(c -> Formula.isUnitClause(c));
        List<Integer> numbers = List.range(0, position + 1);
        List<Step> newSteps = numbers.map(i -> {
            Step oldStep = oldestFirst.get(i);
            return new Step(oldStep.action(), oldStep.formula().put(afterEachStep.get(i), clause));
        });
        return newSteps.reverse();
    }
}
