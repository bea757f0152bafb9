package satlab.suites.stage6.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code BlocksWorld} on cases that students have not seen. */
public class BlocksWorldTest extends satlab.suites.stage6.BlocksWorldTest {
    @Override
    protected Draw draw() {
        return new Unseen("BlocksWorld");
    }
}
