package satlab.suites.stage5.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code ClauseStore} on cases that students have not seen. */
public class ClauseStoreTest extends satlab.suites.stage5.ClauseStoreTest {
    @Override
    protected Draw draw() {
        return new Unseen("ClauseStore");
    }
}
