package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.formula.Formula;

/**
 * Stage 3: resolution, clause learning and the solver's loop.
 */
public final class Solver {
    private Solver() {}

    /**
     * Resolves two clauses on a literal of the first. If the second holds its complement, the result is the first less
     * the literal, joined with the second less the complement. Otherwise the result is the second.
     *
     * <pre>{@code
     * resolve(1, {1, 2}, {-1, 3})  =  {2, 3}
     * resolve(1, {1}, {-1})        =  {}
     * resolve(1, {1, 2}, {3, 4})   =  {3, 4}
     * resolve(1, {-1, 1}, {-1})    =  {-1}     // each clause loses only its own literal
     * }</pre>
     *
     * <p>Law: whatever satisfies both clauses satisfies the result.
     */
    public static Clause resolve(int literal, Clause first, Clause second) {
        int complement = Formula.complement(literal);
        if (!second.contains(complement)) {
            return second;
        }
        return new Clause(
                first.literals().remove(literal).addAll(second.literals().remove(complement)));
    }

    /**
     * Derives the clause that explains a conflict. Starting from the conflict and going through the actions in order,
     * each {@code Unit} resolves its clause, on its literal, with the clause derived so far. Other actions change
     * nothing.
     *
     * <pre>{@code
     * learn({1, 2}, [Unit(-1, {-1, 2}), Unit(-2, {-2, 5, 7}), Decide(-5), Decide(-7), Nop])  =  {5, 7}
     * learn({1, 2}, [Decide(-1), Nop])                                                       =  {1, 2}
     * }</pre>
     *
     * @param conflict the original of the clause that became empty
     */
    public static Clause learn(Clause conflict, List<Action> newestFirst) {
        return newestFirst.foldLeft(
                conflict,
                (learned, action) ->
                        action instanceof Action.Unit unit ? resolve(unit.literal(), unit.clause(), learned) : learned);
    }

    /**
     * Decides whether a formula is satisfiable. From a history of one {@code Nop} step:
     *
     * <ol>
     *   <li>Process the unit clauses.
     *   <li>If the formula is now empty, it is satisfiable: the interpretation is the literals of the history.
     *   <li>If it holds the empty clause, learn, starting from <b>that clause's original</b>. If the learned clause is
     *       empty, the formula is unsatisfiable; otherwise backtrack to the learned clause and go to 1.
     *   <li>If there are pure literals, process them and go to 1.
     *   <li>Decide, and go to 1.
     * </ol>
     *
     * <p>With either verdict, return the history as it stands at that moment. You may use a loop statement.
     *
     * <pre>{@code
     * satisfy({{-3, 1, 2}, {-4, -2, 3}, {-1, 4}})  =  Some({-4, -3, -1})   // Decide -4, Unit -1, Pure -3
     * satisfy({{-1}, {1}})                         =  None
     * satisfy({})                                  =  Some({})
     * }</pre>
     */
    public static Result satisfy(TreeSet<Clause> formula) {
        List<Step> history = List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        while (true) {
            history = ExtendedFormula.processUnitClauses(history);
            TreeMap<Clause, Clause> current = history.head().formula();
            if (current.isEmpty()) {
                TreeSet<Integer> model = TreeSet.ofAll(history.map(Step::action).flatMap(Action::assumed));
                return new Result(Option.some(model), history);
            }
            Option<Clause> conflict = current.get(Clause.of());
            if (conflict.isDefined()) {
                Clause learned = learn(conflict.get(), history.map(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
            } else if (ExtendedFormula.firstPureLiteral(current).isDefined()) {
                history = ExtendedFormula.processPureLiterals(history);
            } else {
                history = ExtendedFormula.decide(history);
            }
        }
    }

    /** Given: solves a problem by encoding it, running {@link #satisfy} and decoding the model, if there is one. */
    public static <P, S> Option<S> reduceSolve(Reduction<P, S> reduction, P problem) {
        return satisfy(reduction.encode(problem)).interpretation().map(model -> reduction.decode(model, problem));
    }
}
