package satlab.suites.stage3;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.solver.Solver;
import satlab.suites.contract.SolverChecks;
import satlab.suites.contract.Spec;

/** The public tests of {@link Solver}. */
public class SolverTest {
    @TestFactory
    public List<DynamicTest> resolve() {
        return tests(SolverChecks.resolve(Solver::resolve));
    }

    @TestFactory
    public List<DynamicTest> learn() {
        return tests(SolverChecks.learn(Solver::learn));
    }

    @TestFactory
    public List<DynamicTest> satisfy() {
        return tests(SolverChecks.satisfy(Solver::satisfy));
    }

    /** Chooses the cases to run. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
