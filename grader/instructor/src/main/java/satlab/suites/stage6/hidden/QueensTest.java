package satlab.suites.stage6.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Queens} on cases that students have not seen. */
public class QueensTest extends satlab.suites.stage6.QueensTest {
    @Override
    protected Draw draw() {
        return new Unseen("Queens");
    }
}
