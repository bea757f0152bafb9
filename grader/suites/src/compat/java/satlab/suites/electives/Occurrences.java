package satlab.suites.electives;

import java.util.NavigableMap;
import org.apiguardian.api.API;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;

/**
 * The polarities of a subformula.
 *
 * @deprecated use {@link satlab.referee.Occurrences}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Occurrences {
    private Occurrences() {}

    public static NavigableMap<Position, Polarity> of(Prop part, Prop formula) {
        return satlab.referee.Occurrences.of(part, formula);
    }
}
