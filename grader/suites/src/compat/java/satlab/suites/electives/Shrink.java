package satlab.suites.electives;

import java.util.List;
import satlab.suites.contract.Parts;

/**
 * Shorter versions of a list.
 *
 * @deprecated use {@link Parts}
 */
@Deprecated
public final class Shrink {
    private Shrink() {}

    public static <T> List<List<T>> shorter(List<T> list) {
        return Parts.smaller(list, part -> List.of());
    }
}
