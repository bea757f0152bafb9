package satlab.suites.electives;

import java.util.List;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Spec;
import satlab.suites.junit.Suite;

/** A suite whose subclasses can still choose their cases through {@code draw}. */
@SuppressWarnings("deprecation")
@API(status = API.Status.DEPRECATED)
public abstract class ElectiveSuite extends Suite {
    protected ElectiveSuite() {}

    /**
     * Says where the cases come from.
     *
     * @deprecated override {@link #tests}
     */
    @Deprecated
    protected Draw draw() {
        return Draw.PUBLIC;
    }

    @Override
    protected List<DynamicTest> tests(Spec<?> spec) {
        return draw().tests(spec);
    }
}
