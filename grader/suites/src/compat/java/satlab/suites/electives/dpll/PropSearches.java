package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Prop;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage5}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class PropSearches {
    private PropSearches() {}

    public static List<DynamicTest> tests(Function<Prop, Option<TreeSet<Integer>>> solveProp, Draw draw) {
        return draw.tests("solveProp", Calls.one(solveProp));
    }
}
