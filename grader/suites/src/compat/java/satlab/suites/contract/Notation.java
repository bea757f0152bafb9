package satlab.suites.contract;

import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;

/**
 * The earlier home of the notation.
 *
 * @deprecated use {@link satlab.suites.notation.Notation}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Notation {
    private Notation() {}

    /** Rewrites every number in a text, apart from its sign. */
    public static String renumber(String text, IntUnaryOperator change) {
        return satlab.suites.notation.Notation.renumber(text, change);
    }
}
