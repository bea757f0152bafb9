package satlab.suites.stage5.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code SortedLists} on cases that students have not seen. */
public class SortedListsTest extends satlab.suites.stage5.SortedListsTest {
    @Override
    protected Draw draw() {
        return new Unseen("SortedLists");
    }
}
