package satlab.suites.stage5.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Dpll} on cases that students have not seen. */
public class DpllTest extends satlab.suites.stage5.DpllTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Dpll " + purpose);
    }
}
