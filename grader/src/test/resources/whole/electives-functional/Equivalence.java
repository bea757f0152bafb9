package satlab.problems;

import io.vavr.collection.TreeSet;
import satlab.formula.Clause;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.solver.Reduction;

public final class Equivalence implements Reduction<Circuits, TreeSet<Integer>> {
    @Override
    public TreeSet<Clause> encode(Circuits circuits) {
        Prop a = Logic.simplify(circuits.first());
        Prop b = Logic.simplify(circuits.second());
        return TreeSet.ofAll(Tseitin.toCnf(Logic.or(Logic.and(a, Logic.not(b)), Logic.and(Logic.not(a), b))));
    }

    // An input that was simplified away may share its number with a name. Either sign is right for it.
    @Override
    public TreeSet<Integer> decode(TreeSet<Integer> interpretation, Circuits circuits) {
        return Logic.propVariables(circuits.first())
                .addAll(Logic.propVariables(circuits.second()))
                .map(v -> interpretation.contains(v) ? v : -v);
    }
}
