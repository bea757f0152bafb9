package satlab.suites.stage5;

import static satlab.suites.junit.Values.list;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.SortedLists;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link SortedLists}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class SortedListsTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> intersects() {
        return exercise("intersects", expect -> {
            expect.answer(
                    "intersects([1, 4, 9], [2, 4])", () -> SortedLists.intersects(list(1, 4, 9), list(2, 4)), true);
            expect.answer(
                    "intersects([1, 3], [2, 2, 4])", () -> SortedLists.intersects(list(1, 3), list(2, 2, 4)), false);
            expect.answer("intersects([], [1])", () -> SortedLists.intersects(list(), list(1)), false);
        });
    }
}
