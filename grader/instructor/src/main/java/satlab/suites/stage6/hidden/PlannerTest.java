package satlab.suites.stage6.hidden;

import satlab.suites.contract.hidden.Unseen;
import satlab.suites.electives.Draw;

/** Tests {@code Planner} on cases that students have not seen. */
public class PlannerTest extends satlab.suites.stage6.PlannerTest {
    @Override
    protected Draw draw() {
        return new Unseen("Planner");
    }
}
