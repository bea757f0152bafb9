package satlab.dpll;

import io.vavr.collection.List;
import java.util.ArrayList;
import satlab.formula.Clause;

/**
 * Stage 5, the exercise {@code clauseStore}: numbered clauses, and for each literal the clauses in which it occurs.
 * A new store is empty, and stores share nothing.
 *
 * <pre>{@code
 * add({1, 2}); add({-1, 1, 3}); add({-3, 2})   // true, false, true
 * size()           =  2
 * get(1)           =  {-3, 2}
 * occurrences(2)   =  [1, 0]   // in any order
 * occurrences(3)   =  []
 * }</pre>
 */
public final class ClauseStore {
    private final ArrayList<Clause> clauses = new ArrayList<>();
    private final GrowableArray<List<Integer>> occurrences = new GrowableArray<>(List.empty());

    /**
     * Keeps a clause under the next number, counting from 0, and returns true. A clause that holds a literal and its
     * complement is always true: it is dropped, takes no number, and the result is false. The empty clause is kept,
     * and so is a repeat. The time does not depend on how many clauses are stored.
     */
    public boolean add(Clause clause) {
        List<Integer> literals = clause.literals().toList();
        if (SortedLists.intersects(literals, literals.map(literal -> -literal).reverse())) {
            return false;
        }
        for (int literal : literals) {
            occurrences.set(literal, occurrences.get(literal).prepend(clauses.size()));
        }
        clauses.add(clause);
        return true;
    }

    /** Returns how many clauses are kept. */
    public int size() {
        return clauses.size();
    }

    /** Returns the clause with a number below {@link #size}, in constant time. */
    public Clause get(int number) {
        return clauses.get(number);
    }

    /** Returns the number of each kept clause that holds a literal, once, in any order, without a search. */
    public List<Integer> occurrences(int literal) {
        return occurrences.get(literal);
    }
}
