package satlab.suites.electives.logic;

import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.logic.Connective;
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
public final class Simplifying {
    private Simplifying() {}

    public static List<DynamicTest> not(UnaryOperator<Prop> not, Draw draw) {
        return draw.tests("not", Calls.one(not));
    }

    public static List<DynamicTest> binary(
            String name, Connective connective, BinaryOperator<Prop> constructor, Draw draw) {
        return draw.tests(connective.name().toLowerCase(Locale.ROOT), Calls.two(constructor));
    }

    public static List<DynamicTest> simplify(UnaryOperator<Prop> simplify, Draw draw) {
        return draw.tests("simplify", Calls.one(simplify));
    }
}
