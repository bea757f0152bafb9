package satlab.suites.stage4.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Tseitin} on cases that students have not seen. */
public class TseitinTest extends satlab.suites.stage4.TseitinTest {
    @Override
    protected Draw draw() {
        return new Unseen("Tseitin");
    }
}
