package satlab.suites.stage5.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code SortedLists} on cases that students have not seen. */
public class SortedListsTest extends satlab.suites.stage5.SortedListsTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen SortedLists " + purpose);
    }
}
