package satlab.suites.stage6.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Cardinality} on cases that students have not seen. */
public class CardinalityTest extends satlab.suites.stage6.CardinalityTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Cardinality " + purpose);
    }
}
