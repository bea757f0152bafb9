package satlab.suites.logic;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;

/** Removes constants by reading truth tables. Named mistakes are built from it, as they must not be from the model. */
@API(status = API.Status.INTERNAL)
public final class Folding {
    private static final Prop UNKNOWN = new Prop.Variable(1);

    private Folding() {}

    /** Folds every node. */
    public static Prop all(Prop formula) {
        return Props.rewritten(formula, Folding::top);
    }

    /** Folds a node in which at most one operand is no constant: it is a constant, that operand, or its opposite. */
    public static Prop top(Prop node) {
        List<Prop> parts = new ArrayList<>(Trees.operands(node));
        List<Prop> open =
                parts.stream().filter(part -> !(part instanceof Prop.Constant)).toList();
        if (parts.isEmpty() || open.size() > 1) {
            return node;
        }
        parts.replaceAll(part -> part instanceof Prop.Constant ? part : UNKNOWN);
        PropTable table = new PropTable(Props.rebuilt(node, parts));
        boolean whenTrue = table.holds(variable -> true);
        if (whenTrue == table.holds(variable -> false)) {
            return new Prop.Constant(whenTrue);
        }
        Prop rest = open.get(0);
        return whenTrue ? rest : rest instanceof Prop.Not not ? not.operand() : new Prop.Not(rest);
    }
}
