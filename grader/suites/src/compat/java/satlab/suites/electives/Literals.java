package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import java.util.Random;
import org.apiguardian.api.API;

/**
 * Sets of literals.
 *
 * @deprecated use {@link satlab.suites.contract.Literals}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Literals {
    private Literals() {}

    public static String show(Iterable<Integer> literals) {
        return Judge.brief(io.vavr.collection.List.ofAll(literals).mkString("{", ", ", "}"));
    }

    public static TreeSet<Integer> signed(TreeSet<Integer> variables, Random random) {
        return satlab.suites.logic.Props.signed(variables, random);
    }

    public static void requireConsistent(TreeSet<Integer> model) {
        Judge.refuse(satlab.suites.logic.PropModels.inconsistent(model));
    }
}
