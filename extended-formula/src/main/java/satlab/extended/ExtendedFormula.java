package satlab.extended;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;
import satlab.formula.Formula;

/**
 * Stage 2: assuming literals, and keeping a history of it.
 *
 * <p>An extended formula maps each current clause to the original that it came from. The examples write an entry as
 * {@code current <- original}, and leave the arrow out where the two are equal. A history is a list of steps, newest
 * first; a run starts from one {@code Nop} step. "Smallest" means first in natural order: -3 comes before 1.
 *
 * <p>Three exercises add steps to a history in much the same way. Put what they share in a helper named
 * {@code process}: you choose its parameters, and it may loop.
 */
public final class ExtendedFormula {
    private ExtendedFormula() {}

    /** Given: returns the extended formula in which each clause is its own original. */
    public static TreeMap<Clause, Clause> extendFormula(TreeSet<Clause> formula) {
        return formula.foldLeft(TreeMap.<Clause, Clause>empty(), (extended, clause) -> extended.put(clause, clause));
    }

    /** Given: returns the current clauses of an extended formula. */
    public static TreeSet<Clause> baseFormula(TreeMap<Clause, Clause> extended) {
        return TreeSet.ofAll(extended.keySet());
    }

    /**
     * Lifts a function on formulas to one on extended formulas, which applies it to the current clauses.
     *
     * <pre>{@code
     * promote(Formula::formulaLiterals).apply({{2} <- {-1, 2}, {3, 4}})  =  {2, 3, 4}
     * promote(TreeSet::size).apply({})                                   =  0
     * }</pre>
     */
    public static <A> Function<TreeMap<Clause, Clause>, A> promote(Function<TreeSet<Clause>, A> function) {
        return extended -> function.apply(baseFormula(extended));
    }

    /**
     * Assumes a literal: the current clauses that hold it are dropped, and the others lose its complement. Originals
     * never change. If two clauses become equal, either original may stay.
     *
     * <pre>{@code
     * eliminate(1, {{-1, 2}, {1, 3}, {2, 4}})  =  {{2} <- {-1, 2}, {2, 4}}
     * eliminate(1, {{-1}})                     =  {{} <- {-1}}   // the empty clause stays: it is a conflict
     * eliminate(1, {{-1, 1}})                  =  {}
     * }</pre>
     *
     * <p>Law: the literal's variable occurs in no current clause of the result.
     */
    public static TreeMap<Clause, Clause> eliminate(int literal, TreeMap<Clause, Clause> extended) {
        return extended.filterKeys(clause -> !clause.contains(literal))
                .mapKeys(clause -> clause.without(Formula.complement(literal)));
    }

    /**
     * Returns the smallest pure literal among those that occur in the current clauses.
     *
     * <pre>{@code
     * firstPureLiteral({{-3, 1}, {-1, 2}})  =  Some(-3)
     * firstPureLiteral({{-1}, {1}})         =  None
     * firstPureLiteral({})                  =  None
     * }</pre>
     */
    public static Option<Integer> firstPureLiteral(TreeMap<Clause, Clause> extended) {
        TreeSet<Clause> formula = baseFormula(extended);
        TreeSet<Integer> literals = promote(Formula::formulaLiterals).apply(extended);
        return literals.find(literal -> Formula.isPureLiteral(literal, formula));
    }

    /**
     * Returns the literal of the smallest current clause that is a unit, with that clause's original.
     *
     * <pre>{@code
     * firstUnitClause({{-3} <- {-3, 5}, {1}, {2, 4}})  =  Some(Unit(-3, {-3, 5}))
     * firstUnitClause({{} <- {7}, {1, 2}})             =  None
     * }</pre>
     */
    public static Option<Action.Unit> firstUnitClause(TreeMap<Clause, Clause> extended) {
        return extended.find(entry -> Formula.isUnitClause(entry._1))
                .map(entry -> new Action.Unit(entry._1.literals().head(), entry._2));
    }

    /**
     * Adds one {@code Decide} step, which eliminates the smallest literal of the newest formula. If that formula has
     * no literal, the history is returned as it is.
     *
     * <pre>{@code
     * decide([Nop: {{-2, 1}, {2, 3}}])  =  [Decide(-2): {{3} <- {2, 3}}, Nop: {{-2, 1}, {2, 3}}]
     * decide([Nop: {{}}])               =  [Nop: {{}}]
     * }</pre>
     *
     * @param history newest first, never empty
     */
    public static List<Step> decide(List<Step> history) {
        Option<Integer> literal = smallestLiteral(history.head().formula());
        return literal.isEmpty() ? history : process(history, new Action.Decide(literal.get()));
    }

    /**
     * Adds {@code Pure} steps, each for the smallest pure literal of the newest formula, until there is none. One
     * step can make another literal pure.
     *
     * <pre>{@code
     * processPureLiterals([Nop: {{-2}, {1, 2}}])  =  [Pure(-2): {}, Pure(1): {{-2}}, Nop: {{-2}, {1, 2}}]
     * processPureLiterals([Nop: {{-1}, {1}}])     =  [Nop: {{-1}, {1}}]
     * }</pre>
     *
     * @param history newest first, never empty
     */
    public static List<Step> processPureLiterals(List<Step> history) {
        return repeat(history, extended -> firstPureLiteral(extended).map(Action.Pure::new));
    }

    /**
     * Adds {@code Unit} steps, each for the smallest unit clause of the newest formula, until there is none. It goes
     * on after an empty clause appears.
     *
     * <pre>{@code
     * processUnitClauses([Nop: {{-1, 2}, {1}}])
     *     =  [Unit(2, {-1, 2}): {}, Unit(1, {1}): {{2} <- {-1, 2}}, Nop: {{-1, 2}, {1}}]
     * processUnitClauses([Nop: {{}, {1}}])
     *     =  [Unit(1, {1}): {{}}, Nop: {{}, {1}}]
     * }</pre>
     *
     * @param history newest first, never empty
     */
    public static List<Step> processUnitClauses(List<Step> history) {
        return repeat(history, ExtendedFormula::firstUnitClause);
    }

    /**
     * Cuts a history back to the oldest step at which a clause is a unit, and adds the clause to every step that is
     * kept. At each step the clause has lost the complements of the literals assumed up to and including that step;
     * that is the current clause to add, and the whole clause is its original. If the step already has an equal
     * current clause, either original may stay.
     *
     * <pre>{@code
     * backtrackToUnitClause({1, 2}, [Decide(-2): {}, Decide(-1): {{-2}}, Nop: {{-2}, {-1}}])
     *     =  [Decide(-1): {{-2}, {2} <- {1, 2}}, Nop: {{-2}, {-1}, {1, 2}}]
     * backtrackToUnitClause({1}, [Decide(-1): {}, Nop: {{-1, 3}}])
     *     =  [Nop: {{-1, 3}, {1}}]
     * backtrackToUnitClause({1}, [])
     *     =  []
     * }</pre>
     *
     * @param clause unless the history is empty, it becomes a unit before any step satisfies it
     * @param history newest first
     */
    public static List<Step> backtrackToUnitClause(Clause clause, List<Step> history) {
        List<Step> oldestFirst = history.reverse();
        List<Clause> reduced =
                oldestFirst.scanLeft(clause, ExtendedFormula::reduce).tail();
        return oldestFirst
                .take(reduced.indexWhere(Formula::isUnitClause) + 1)
                .zipWith(
                        reduced,
                        (step, current) ->
                                new Step(step.action(), step.formula().put(current, clause)))
                .reverse();
    }

    /** Adds the step in which an action is taken. */
    private static List<Step> process(List<Step> history, Action action) {
        TreeMap<Clause, Clause> newest = history.head().formula();
        int literal = action.assumed().get();
        return history.prepend(new Step(action, eliminate(literal, newest)));
    }

    /** Takes the action that {@code next} finds in the newest formula, until it finds none. */
    private static List<Step> repeat(
            List<Step> history, Function<TreeMap<Clause, Clause>, Option<? extends Action>> next) {
        while (true) {
            Option<? extends Action> action = next.apply(history.head().formula());
            if (action.isEmpty()) {
                return history;
            }
            history = process(history, action.get());
        }
    }

    private static Option<Integer> smallestLiteral(TreeMap<Clause, Clause> extended) {
        return promote(Formula::formulaLiterals).apply(extended).headOption();
    }

    private static Clause reduce(Clause clause, Step step) {
        return step.action()
                .assumed()
                .map(Formula::complement)
                .map(clause::without)
                .getOrElse(clause);
    }
}
