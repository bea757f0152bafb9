package satlab.suites.stage5.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Trail} on cases that students have not seen. */
public class TrailTest extends satlab.suites.stage5.TrailTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Trail " + purpose);
    }
}
