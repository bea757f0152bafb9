package satlab.suites.electives.problems;

import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage6}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Cardinalities {
    private Cardinalities() {}

    public static List<DynamicTest> tests(
            BiFunction<io.vavr.collection.List<Integer>, Integer, io.vavr.collection.List<Clause>> code, Draw draw) {
        return draw.tests("atMostOne", Calls.two(code));
    }
}
