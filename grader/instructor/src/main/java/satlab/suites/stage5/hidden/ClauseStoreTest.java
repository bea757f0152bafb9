package satlab.suites.stage5.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code ClauseStore} on cases that students have not seen. */
public class ClauseStoreTest extends satlab.suites.stage5.ClauseStoreTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen ClauseStore " + purpose);
    }
}
