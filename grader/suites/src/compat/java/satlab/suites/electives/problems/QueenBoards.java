package satlab.suites.electives.problems;

import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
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
public final class QueenBoards {
    private QueenBoards() {}

    public static List<DynamicTest> tests(
            Supplier<Reduction<Integer, io.vavr.collection.List<Integer>>> reductions, Draw draw) {
        return draw.tests("queens", Calls.reductions(reductions));
    }
}
