package satlab.suites.stage5.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code VarSet} on cases that students have not seen. */
public class VarSetTest extends satlab.suites.stage5.VarSetTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen VarSet " + purpose);
    }
}
