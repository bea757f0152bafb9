package satlab.suites.stage4.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Logic} on cases that students have not seen. */
public class LogicTest extends satlab.suites.stage4.LogicTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Logic " + purpose);
    }
}
