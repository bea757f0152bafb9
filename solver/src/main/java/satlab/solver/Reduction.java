package satlab.solver;

import io.vavr.collection.TreeSet;
import satlab.formula.Clause;

/**
 * A way to solve a problem with a SAT solver. Given.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public interface Reduction<P, S> {
    /** Returns a formula that is satisfiable exactly when the problem has a solution. */
    TreeSet<Clause> encode(P problem);

    /** Reads a solution out of a model of {@code encode(problem)}. */
    S decode(TreeSet<Integer> interpretation, P problem);
}
