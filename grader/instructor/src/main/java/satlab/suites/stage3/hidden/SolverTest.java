package satlab.suites.stage3.hidden;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.solver.Solver;
import satlab.suites.contract.SolverChecks;
import satlab.suites.contract.Spec;
import satlab.suites.contract.hidden.Hidden;
import satlab.suites.contract.hidden.HiddenRuns;

/** The same exercises on the hidden cases. */
public class SolverTest extends satlab.suites.stage3.SolverTest {
    @Override
    @TestFactory
    public List<DynamicTest> satisfy() {
        return HiddenRuns.satisfy(SolverChecks.satisfy(Solver::satisfy));
    }

    @Override
    protected List<DynamicTest> tests(Spec<?> spec) {
        return Hidden.tests(spec);
    }
}
