package satlab.suites.electives;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import org.apiguardian.api.API;

/**
 * Judges an answer to "has this formula a model?".
 *
 * @deprecated use {@link satlab.suites.logic.PropModels}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class PropModels {
    private PropModels() {}

    public static void require(Formulas input, Option<TreeSet<Integer>> answer) {
        Judge.refuse(satlab.suites.logic.PropModels.fault(input.current(), answer));
    }
}
