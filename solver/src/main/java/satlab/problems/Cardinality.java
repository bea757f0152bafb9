package satlab.problems;

import io.vavr.collection.List;
import satlab.formula.Clause;

/** Stage 6: the constraint that most reductions need most often. */
public final class Cardinality {
    private Cardinality() {}

    /**
     * Returns clauses that let at most one of n literals be true. Give signs to the literals' variables: if none or one
     * of the literals is true, the clauses can still be satisfied; if more are, they cannot.
     *
     * <p>A clause for every pair is right but too many: return at most 4n clauses. You may use n fresh variables,
     * numbered from {@code firstFresh}.
     *
     * <pre>{@code
     * atMostOne([1, -2], 3)  =  [{-1, 2}]   // one right answer of many
     * atMostOne([], 1)       =  []
     * }</pre>
     *
     * @param literals of different variables, all below {@code firstFresh}
     */
    public static List<Clause> atMostOne(List<Integer> literals, int firstFresh) {
        if (literals.isEmpty()) {
            return List.empty();
        }
        List<Clause> clauses = List.empty();
        // True whenever one of the literals so far is.
        int seen = literals.head();
        int fresh = firstFresh;
        for (List<Integer> rest = literals.tail(); !rest.isEmpty(); rest = rest.tail()) {
            clauses = clauses.prepend(Clause.of(-seen, -rest.head()));
            if (!rest.tail().isEmpty()) {
                clauses = clauses.prepend(Clause.of(-seen, fresh)).prepend(Clause.of(-rest.head(), fresh));
                seen = fresh++;
            }
        }
        return clauses;
    }
}
