package satlab.suites.electives.dpll;

import java.util.List;
import java.util.function.BiPredicate;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage5}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Intersections {
    private Intersections() {}

    public static List<DynamicTest> tests(
            BiPredicate<io.vavr.collection.List<Integer>, io.vavr.collection.List<Integer>> intersects, Draw draw) {
        return draw.tests("intersects", Calls.two(intersects::test));
    }
}
