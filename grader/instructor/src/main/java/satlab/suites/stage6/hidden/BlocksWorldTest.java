package satlab.suites.stage6.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code BlocksWorld} on cases that students have not seen. */
public class BlocksWorldTest extends satlab.suites.stage6.BlocksWorldTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen BlocksWorld " + purpose);
    }
}
