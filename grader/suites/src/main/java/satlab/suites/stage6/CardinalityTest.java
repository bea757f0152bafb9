package satlab.suites.stage6;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Cardinality;
import satlab.suites.electives.Draw;
import satlab.suites.electives.problems.Cardinalities;

/** Tests {@link Cardinality}. */
public class CardinalityTest {
    @TestFactory
    public List<DynamicTest> atMostOne() {
        return Cardinalities.tests(Cardinality::atMostOne, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
