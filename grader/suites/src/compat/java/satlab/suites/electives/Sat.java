package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.formula.Clause;

/**
 * Puts questions about clauses to the fast engine.
 *
 * @deprecated use {@link satlab.suites.logic.Sat}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Sat {
    private final satlab.suites.logic.Sat current;

    public Sat(Iterable<Clause> formula) {
        current = new satlab.suites.logic.Sat(formula);
    }

    public TreeSet<Integer> variables() {
        return current.variables();
    }

    public Optional<TreeSet<Integer>> model() {
        return current.model();
    }

    public Optional<TreeSet<Integer>> model(int round) {
        return current.model(round);
    }

    public boolean allows(Iterable<Integer> literals) {
        return current.allows(literals);
    }

    public Set<TreeSet<Integer>> models(int tries) {
        return current.models(tries);
    }
}
