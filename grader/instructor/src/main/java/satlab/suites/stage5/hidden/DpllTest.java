package satlab.suites.stage5.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Dpll} on cases that students have not seen. */
public class DpllTest extends satlab.suites.stage5.DpllTest {
    @Override
    protected Draw draw() {
        return new Unseen("Dpll");
    }
}
