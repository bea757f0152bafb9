package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.Dpll;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.PropSearches;
import satlab.suites.electives.dpll.Searches;

/** Tests {@link Dpll}. */
public class DpllTest {
    @TestFactory
    public List<DynamicTest> search() {
        return new Searches(Dpll::search, draw()).tests();
    }

    @TestFactory
    public List<DynamicTest> solveProp() {
        return PropSearches.tests(Dpll::solveProp, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
