package satlab.suites.electives;

import java.util.List;
import org.apiguardian.api.API;
import satlab.suites.contract.Parts;

/**
 * Shorter versions of a list.
 *
 * @deprecated use {@link Parts}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Shrink {
    private Shrink() {}

    public static <T> List<List<T>> shorter(List<T> list) {
        return Parts.smaller(list, part -> List.of());
    }
}
