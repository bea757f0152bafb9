package satlab.suites.stage5.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Trail} on cases that students have not seen. */
public class TrailTest extends satlab.suites.stage5.TrailTest {
    @Override
    protected Draw draw() {
        return new Unseen("Trail");
    }
}
