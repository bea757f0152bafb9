package satlab.suites.stage3.hidden;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.solver.Solver;
import satlab.solver.ThreeColoring;
import satlab.suites.contract.ColoringChecks;
import satlab.suites.contract.Spec;
import satlab.suites.contract.hidden.Hidden;
import satlab.suites.contract.hidden.HiddenRuns;

/** The same exercises on the hidden cases. */
public class ThreeColoringTest extends satlab.suites.stage3.ThreeColoringTest {
    @Override
    @TestFactory
    public List<DynamicTest> stress() {
        return HiddenRuns.stress(ColoringChecks.stress(ThreeColoring::new, Solver::satisfy));
    }

    @Override
    protected List<DynamicTest> tests(Spec<?> spec) {
        return Hidden.tests(spec);
    }
}
