package satlab.suites.stage6.hidden;

import satlab.suites.electives.Draw;
import satlab.suites.kit.Trial;

/** Tests {@code Planner} on cases that students have not seen. */
public class PlannerTest extends satlab.suites.stage6.PlannerTest {
    @Override
    protected Draw draw() {
        return purpose -> Trial.seeded("unseen Planner " + purpose);
    }
}
