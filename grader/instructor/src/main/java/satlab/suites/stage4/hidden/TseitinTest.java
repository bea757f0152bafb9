package satlab.suites.stage4.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Tseitin} on cases that students have not seen. */
public class TseitinTest extends satlab.suites.stage4.TseitinTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Tseitin " + purpose);
    }
}
