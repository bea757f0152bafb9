package satlab.suites.stage5.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code VarSet} on cases that students have not seen. */
public class VarSetTest extends satlab.suites.stage5.VarSetTest {
    @Override
    protected Draw draw() {
        return new Unseen("VarSet");
    }
}
