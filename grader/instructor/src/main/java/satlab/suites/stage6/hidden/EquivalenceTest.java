package satlab.suites.stage6.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Equivalence} on cases that students have not seen. */
public class EquivalenceTest extends satlab.suites.stage6.EquivalenceTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Equivalence " + purpose);
    }
}
