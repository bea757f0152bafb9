package satlab.suites.stage5;

import static satlab.suites.junit.Values.list;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.SortedLists;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.Intersections;
import satlab.suites.junit.Examples;
import satlab.suites.junit.Exercises;

/** The public tests of {@link SortedLists}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class SortedListsTest {
    @TestFactory
    public List<DynamicTest> intersects() {
        Examples examples = expect -> {
            expect.answer(
                    "intersects([1, 4, 9], [2, 4])", () -> SortedLists.intersects(list(1, 4, 9), list(2, 4)), true);
            expect.answer(
                    "intersects([1, 3], [2, 2, 4])", () -> SortedLists.intersects(list(1, 3), list(2, 2, 4)), false);
            expect.answer("intersects([], [1])", () -> SortedLists.intersects(list(), list(1)), false);
        };
        List<DynamicTest> groups = Intersections.tests(SortedLists::intersects, draw());
        return examples.then(groups, "short lists", "linear time", "large inputs");
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
