package satlab.suites.stage6;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Planner;
import satlab.suites.electives.Draw;
import satlab.suites.electives.problems.Planning;

/** Tests {@link Planner}. */
public class PlannerTest {
    @TestFactory
    public List<DynamicTest> shortestPlan() {
        return Planning.shortestPlan(Planner::shortestPlan, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
