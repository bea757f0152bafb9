package satlab.suites.stage6;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Equivalence;
import satlab.suites.electives.Draw;
import satlab.suites.electives.problems.Differences;

/** Tests {@link Equivalence}. */
public class EquivalenceTest {
    @TestFactory
    public List<DynamicTest> equivalence() {
        return Differences.tests(Equivalence::new, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
