package satlab.problems;

import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.logic.Connective;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.solver.Reduction;

/**
 * Stage 6, the exercise {@code equivalence}: whether two circuits compute the same function. What is solved for is a
 * difference, so no solution means that they do.
 */
public final class Equivalence implements Reduction<Circuits, TreeSet<Integer>> {
    /**
     * Returns a formula that is satisfiable exactly when the circuits differ on some input. They may have too many
     * inputs to try them all.
     *
     * <pre>{@code
     * x1 ==> x2  and  ~x1 | x2   // unsatisfiable
     * x1 ==> x2  and  x2 ==> x1  // satisfiable
     * }</pre>
     */
    @Override
    public TreeSet<Clause> encode(Circuits circuits) {
        return TreeSet.ofAll(Tseitin.toCnf(exclusiveOr(circuits)));
    }

    /**
     * Returns an input on which the circuits differ: one literal for each variable of either circuit, and no other.
     *
     * <pre>{@code
     * x1 ==> x2  and  x2 ==> x1:  {-2, 1}   // or {-1, 2}
     * x3 | true  and  false:      {-3}      // or {3}; the clauses need not mention x3
     * }</pre>
     *
     * @param interpretation a model of {@code encode(circuits)} that gives a sign to each of its variables
     */
    @Override
    public TreeSet<Integer> decode(TreeSet<Integer> interpretation, Circuits circuits) {
        return Logic.propVariables(exclusiveOr(circuits)).map(input -> interpretation.contains(input) ? input : -input);
    }

    private static Prop exclusiveOr(Circuits circuits) {
        return new Prop.Not(new Prop.Binary(Connective.IFF, circuits.first(), circuits.second()));
    }
}
