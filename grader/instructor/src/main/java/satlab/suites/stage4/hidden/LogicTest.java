package satlab.suites.stage4.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Logic} on cases that students have not seen. */
public class LogicTest extends satlab.suites.stage4.LogicTest {
    @Override
    protected Draw draw() {
        return new Unseen("Logic");
    }
}
