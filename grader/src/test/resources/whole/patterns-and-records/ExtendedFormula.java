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
        record Promoted<B>(Function<TreeSet<Clause>, B> inner) implements Function<TreeMap<Clause, Clause>, B> {
            @Override
            public B apply(TreeMap<Clause, Clause> extended) {
                return inner.apply(baseFormula(extended));
            }
        }
        return new Promoted<>(function);
    }

    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        var open = extended.filter((current, original) -> !current.contains(literal));
        // Of two originals, keep the shorter.
        return open.mapKeys(
                current -> current.without(-literal), (a, b) -> a.literals().size() <= b.literals().size() ? a : b);
    }

    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        record Scan(TreeSet<Clause> formula) {
            Option<Integer> firstPure() {
                return Formula.formulaLiterals(formula).find(this::isPure);
            }

            boolean isPure(int literal) {
                return Formula.isPureLiteral(literal, formula);
            }
        }
        return promote(Scan::new).apply(extended).firstPure();
    }

    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        if (extended.keySet().find(Formula::isUnitClause) instanceof Option.Some<Clause> unit) {
            return Option.some(new Action.Unit(unit.get().literals().head(), extended.get(unit.get()).get()));
        }
        return Option.none();
    }

    private static Option<Integer> literalOf(Action action) {
        if (action instanceof Action.Unit unit) {
            return Option.some(unit.literal());
        } else if (action instanceof Action.Pure pure) {
            return Option.some(pure.literal());
        } else if (action instanceof Action.Decide guess) {
            return Option.some(guess.literal());
        }
        return Option.none();
    }

    private static List<Step> process(List<Step> history, Action action) {
        return history.prepend(new Step(action, eliminate(literalOf(action).get(), history.head().formula())));
    }

    public static List<Step> decide(List<Step> history) {
        var literals = Formula.formulaLiterals(baseFormula(history.head().formula()));
        return literals.isEmpty() ? history : process(history, new Action.Decide(literals.head()));
    }

    public static List<Step> processPureLiterals(List<Step> history) {
        while (firstPureLiteral(history.head().formula()) instanceof Option.Some<Integer> pure) {
            history = process(history, new Action.Pure(pure.get()));
        }
        return history;
    }

    public static List<Step> processUnitClauses(List<Step> history) {
        while (firstUnitClause(history.head().formula()) instanceof Option.Some<Action.Unit> unit) {
            history = process(history, unit.get());
        }
        return history;
    }

    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        record Replay(List<Step> kept, Clause current) {
            Replay after(Step step, Clause original) {
                if (!kept.isEmpty() && Formula.isUnitClause(current)) {
                    return this;
                }
                var next = step.action() instanceof Action.Nop
                        ? current
                        : current.without(-literalOf(step.action()).get());
                return new Replay(kept.prepend(new Step(step.action(), step.formula().put(next, original))), next);
            }
        }
        return history.reverse().foldLeft(new Replay(List.empty(), clause), (r, s) -> r.after(s, clause)).kept();
    }
}
