package satlab.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import satlab.formula.Clause;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;

/** Stage 5: the DPLL algorithm, on one mutable state that is undone through a {@link Trail}. */
public final class Dpll {
    private Dpll() {}

    /** Given: runs {@link #search} with nobody watching. This is {@code satlab solve --engine dpll}. */
    public static Option<TreeSet<Integer>> solve(TreeSet<Clause> formula) {
        return search(formula, Observer.NONE);
    }

    /**
     * Returns any model of a formula, if it has one. Put the clauses in a {@link ClauseStore}; a clause that it keeps
     * is <b>open</b> while none of its literals is true. Then repeat the first of these that applies:
     *
     * <ol>
     *   <li>An open clause has only false literals. Revert the trail to just before the newest decision whose
     *       complement is untried, and assume that complement. With no such decision, the formula is unsatisfiable.
     *   <li>An open clause has exactly one literal that is not false. Assume it.
     *   <li>A literal with no value is in an open clause, and its complement is in none. Assume it.
     *   <li>A clause is open. Decide: assume the literal with no value that is in the most open clauses. Break a tie as
     *       you like.
     *   <li>The formula is satisfiable.
     * </ol>
     *
     * <p>You may finish 2 before you look at 1. Tell the observer of every literal that you assume and, newest first,
     * of every one that you take back. Steps 1 and 2 must visit only the clauses that hold the assumed literal or its
     * complement: keep a queue of units, and never search the formula for one. Steps 3 and 4 may search.
     *
     * <p>The model shares a literal with <b>every</b> clause, the dropped ones too, so give a sign to the variables
     * that are left over. The tests' variables are at most 100,000.
     *
     * <pre>{@code
     * solve({{-1}, {1, 2}})  =  Some({-1, 2})
     * solve({{-1}, {1}})     =  None
     * solve({{-1, 1}})       =  Some({-1})   // or Some({1})
     * solve({})              =  Some({})
     * }</pre>
     */
    public static Option<TreeSet<Integer>> search(TreeSet<Clause> formula, Observer observer) {
        Search search = new Search(formula, observer);
        return search.run() ? Option.some(search.model()) : Option.none();
    }

    /**
     * Returns any model of a formula of any shape, if it has one, by solving its clauses. The model mentions no
     * variable but the formula's own; as for {@code Logic.eval}, one that is left out is false.
     *
     * <pre>{@code
     * solveProp(~x1 & (x1 | (x2 & x3)))  =  Some({-1, 2, 3})
     * solveProp(x1 <==> ~x1)             =  None
     * solveProp(true)                    =  Some({})
     * }</pre>
     */
    public static Option<TreeSet<Integer>> solveProp(Prop formula) {
        TreeSet<Integer> own = Logic.propVariables(formula);
        return solve(TreeSet.ofAll(Tseitin.toCnf(formula)))
                .map(model -> model.filter(literal -> own.contains(Math.abs(literal))));
    }

    private record Decision(int literal, int checkpoint) {}

    private static final class Search {
        private final ClauseStore store = new ClauseStore();
        private final Trail trail = new Trail();
        private final Observer observer;
        private final int[] variables;

        // By literal: whether it is assumed, and how many open clauses hold it.
        private final GrowableArray<Boolean> isTrue = new GrowableArray<>(false);
        private final GrowableArray<Integer> frequency = new GrowableArray<>(0);

        // By clause: whether it has a true literal, and how many of its literals are not false.
        private final GrowableArray<Boolean> closed = new GrowableArray<>(false);
        private final GrowableArray<Integer> remaining = new GrowableArray<>(0);

        // Work to do. Each entry is checked when it is taken, so neither needs undoing.
        private final Deque<Integer> units = new ArrayDeque<>();
        private final VarSet maybePure = new VarSet();

        Search(TreeSet<Clause> formula, Observer observer) {
            this.observer = observer;
            this.variables = formula.toJavaStream()
                    .flatMap(clause -> clause.literals().toJavaStream())
                    .mapToInt(Math::abs)
                    .distinct()
                    .toArray();
            formula.forEach(store::add);
            for (int clause = 0; clause < store.size(); clause++) {
                for (int literal : store.get(clause).literals()) {
                    frequency.set(literal, frequency.get(literal) + 1);
                    maybePure.add(Math.abs(literal));
                }
                setRemaining(clause, store.get(clause).literals().size());
            }
        }

        boolean run() {
            Deque<Decision> untried = new ArrayDeque<>();
            while (true) {
                if (propagate()) {
                    assumePureLiterals();
                    int literal = mostFrequentLiteral();
                    if (literal == 0) {
                        return true;
                    }
                    untried.push(new Decision(literal, trail.checkpoint()));
                    assume(literal);
                } else if (untried.isEmpty()) {
                    return false;
                } else {
                    Decision failed = untried.pop();
                    units.clear();
                    trail.revert(failed.checkpoint());
                    assume(-failed.literal());
                }
            }
        }

        TreeSet<Integer> model() {
            return TreeSet.ofAll(variables).map(variable -> isTrue.get(variable) ? variable : -variable);
        }

        /** Assumes the literals of unit clauses, and tells whether that ended without a conflict. */
        private boolean propagate() {
            while (!units.isEmpty()) {
                int clause = units.remove();
                if (!closed.get(clause)) {
                    if (remaining.get(clause) == 0) {
                        return false;
                    }
                    assume(store.get(clause).literals().find(this::isFree).get());
                }
            }
            return true;
        }

        private void assumePureLiterals() {
            while (maybePure.pick().isDefined()) {
                int variable = maybePure.pick().get();
                maybePure.remove(variable);
                boolean positive = frequency.get(variable) > 0;
                boolean negative = frequency.get(-variable) > 0;
                if (isFree(variable) && positive != negative) {
                    assume(positive ? variable : -variable);
                }
            }
        }

        /** Returns 0 when no clause is open. */
        private int mostFrequentLiteral() {
            int best = 0;
            for (int variable : variables) {
                int literal = frequency.get(variable) >= frequency.get(-variable) ? variable : -variable;
                if (frequency.get(literal) > frequency.get(best) && isFree(variable)) {
                    best = literal;
                }
            }
            return best;
        }

        private void assume(int literal) {
            observer.assumed(literal);
            trail.push(() -> observer.retracted(literal));
            change(isTrue, literal, true);
            for (int clause : store.occurrences(literal)) {
                if (!closed.get(clause)) {
                    close(clause);
                }
            }
            for (int clause : store.occurrences(-literal)) {
                if (!closed.get(clause)) {
                    setRemaining(clause, remaining.get(clause) - 1);
                }
            }
        }

        private void close(int clause) {
            change(closed, clause, true);
            for (int literal : store.get(clause).literals()) {
                change(frequency, literal, frequency.get(literal) - 1);
                if (frequency.get(literal) == 0) {
                    maybePure.add(Math.abs(literal));
                }
            }
        }

        private void setRemaining(int clause, int count) {
            change(remaining, clause, count);
            if (count <= 1) {
                units.add(clause);
            }
        }

        private boolean isFree(int literal) {
            return !isTrue.get(literal) && !isTrue.get(-literal);
        }

        private <T> void change(GrowableArray<T> array, int index, T value) {
            T old = array.get(index);
            trail.push(() -> array.set(index, old));
            array.set(index, value);
        }
    }
}
