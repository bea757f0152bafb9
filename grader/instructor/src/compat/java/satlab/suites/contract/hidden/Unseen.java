package satlab.suites.contract.hidden;

import java.util.Random;
import org.apiguardian.api.API;
import satlab.suites.contract.Source;
import satlab.suites.electives.Draw;

/**
 * The hidden cases of an elective class.
 *
 * @deprecated use {@link Hidden#tests}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public record Unseen(String className) implements Draw {
    @Override
    public Random random(String purpose) {
        return source().random(purpose);
    }

    @Override
    public Source source() {
        return new HiddenSource(className);
    }
}
