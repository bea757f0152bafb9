package satlab.suites.electives.logic;

import io.vavr.collection.TreeMap;
import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage4}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Polarities {
    private Polarities() {}

    public static List<DynamicTest> tests(BiFunction<Prop, Prop, TreeMap<Position, Polarity>> submitted, Draw draw) {
        return draw.tests("polarities", Calls.two(submitted));
    }
}
