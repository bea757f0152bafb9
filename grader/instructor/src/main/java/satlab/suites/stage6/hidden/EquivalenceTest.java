package satlab.suites.stage6.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Equivalence} on cases that students have not seen. */
public class EquivalenceTest extends satlab.suites.stage6.EquivalenceTest {
    @Override
    protected Draw draw() {
        return new Unseen("Equivalence");
    }
}
