package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.SortedLists;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.Intersections;

/** Tests {@link SortedLists}. */
public class SortedListsTest {
    @TestFactory
    public List<DynamicTest> intersects() {
        return Intersections.tests(SortedLists::intersects, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
