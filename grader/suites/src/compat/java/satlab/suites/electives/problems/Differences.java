package satlab.suites.electives.problems;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.problems.Circuits;
import satlab.solver.Reduction;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage6}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Differences {
    private Differences() {}

    public static List<DynamicTest> tests(Supplier<Reduction<Circuits, TreeSet<Integer>>> reductions, Draw draw) {
        return draw.tests("equivalence", Calls.reductions(reductions));
    }
}
