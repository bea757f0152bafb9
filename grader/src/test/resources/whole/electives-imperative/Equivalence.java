package satlab.problems;

import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.logic.Connective;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.solver.Reduction;

public final class Equivalence implements Reduction<Circuits, TreeSet<Integer>> {
    @Override
    public TreeSet<Clause> encode(Circuits circuits) {
        return TreeSet.ofAll(Tseitin.toCnf(miter(circuits)));
    }

    @Override
    public TreeSet<Integer> decode(TreeSet<Integer> interpretation, Circuits circuits) {
        TreeSet<Integer> input = TreeSet.empty();
        for (int variable : Logic.propVariables(miter(circuits))) {
            input = input.add(interpretation.contains(variable) ? variable : -variable);
        }
        return input;
    }

    private static Prop miter(Circuits circuits) {
        return new Prop.Not(new Prop.Binary(Connective.IFF, circuits.first(), circuits.second()));
    }
}
