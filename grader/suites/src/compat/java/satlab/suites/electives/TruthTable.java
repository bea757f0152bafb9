package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import satlab.logic.Prop;
import satlab.referee.PropTable;

/**
 * A formula's truth table.
 *
 * @deprecated use {@link PropTable}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class TruthTable {
    private final PropTable current;

    public TruthTable(Prop formula) {
        current = new PropTable(formula);
    }

    public static int gate(Prop node) {
        return PropTable.gate(node);
    }

    PropTable current() {
        return current;
    }

    public TreeSet<Integer> variables() {
        return current.variables();
    }

    public boolean holds(IntPredicate isTrue) {
        return current.holds(isTrue);
    }

    public boolean exhaustive() {
        return current.exhaustive();
    }

    public Optional<TreeSet<Integer>> model() {
        return current.model();
    }
}
