package satlab.suites.stage6.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Queens} on cases that students have not seen. */
public class QueensTest extends satlab.suites.stage6.QueensTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Queens " + purpose);
    }
}
