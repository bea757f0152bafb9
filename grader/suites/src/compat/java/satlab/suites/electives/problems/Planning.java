package satlab.suites.electives.problems;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.problems.Horizon;
import satlab.problems.Move;
import satlab.problems.Puzzle;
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
public final class Planning {
    /** A submitted {@code shortestPlan}. */
    public interface Submitted
            extends BiFunction<
                    Puzzle, Function<TreeSet<Clause>, Option<TreeSet<Integer>>>, io.vavr.collection.List<Move>> {}

    private Planning() {}

    public static List<DynamicTest> blocksWorld(
            Supplier<Reduction<Horizon, io.vavr.collection.List<Move>>> reductions, Draw draw) {
        return draw.tests("blocksWorld", Calls.reductions(reductions));
    }

    public static List<DynamicTest> shortestPlan(Submitted planner, Draw draw) {
        return draw.tests("shortestPlan", Calls.two(planner));
    }
}
