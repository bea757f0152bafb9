package satlab.suites.stage3;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.solver.Solver;
import satlab.solver.ThreeColoring;
import satlab.suites.contract.ColoringChecks;
import satlab.suites.contract.Spec;

/** The public tests of {@link ThreeColoring}. */
public class ThreeColoringTest {
    @TestFactory
    public List<DynamicTest> encode() {
        return tests(ColoringChecks.encode(ThreeColoring::new));
    }

    @TestFactory
    public List<DynamicTest> decode() {
        return tests(ColoringChecks.decode(ThreeColoring::new));
    }

    @TestFactory
    public List<DynamicTest> stress() {
        return tests(ColoringChecks.stress(ThreeColoring::new, Solver::satisfy));
    }

    /** Chooses the cases to run. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
