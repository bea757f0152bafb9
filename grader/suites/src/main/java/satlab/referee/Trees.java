package satlab.referee;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;

/** Takes formulas apart, and puts them together as they are. */
@API(status = API.Status.INTERNAL)
public final class Trees {
    private Trees() {}

    public static List<Prop> operands(Prop node) {
        if (node instanceof Prop.Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return node instanceof Prop.Not not ? List.of(not.operand()) : List.of();
    }

    /** Lists every subformula, each before its operands, left before right. */
    public static List<Prop> nodes(Prop formula) {
        return nodes(formula, Integer.MAX_VALUE);
    }

    /** Stops at a limit, since an answer that shares its subtrees can be of any size. */
    public static List<Prop> nodes(Prop formula, int limit) {
        List<Prop> nodes = new ArrayList<>();
        Deque<Prop> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty() && nodes.size() < limit) {
            Prop node = pending.pop();
            nodes.add(node);
            List<Prop> operands = operands(node);
            for (int i = operands.size() - 1; i >= 0; i--) {
                pending.push(operands.get(i));
            }
        }
        return nodes;
    }

    public static Prop join(Prop left, Connective connective, Prop right) {
        return new Prop.Binary(connective, left, right);
    }

    /** Returns the formula that is true where two formulas disagree. */
    public static Prop differ(Prop first, Prop second) {
        return join(first, Connective.IFF, new Prop.Not(second));
    }
}
