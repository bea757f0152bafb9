package satlab.suites.stage6.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Cardinality} on cases that students have not seen. */
public class CardinalityTest extends satlab.suites.stage6.CardinalityTest {
    @Override
    protected Draw draw() {
        return new Unseen("Cardinality");
    }
}
