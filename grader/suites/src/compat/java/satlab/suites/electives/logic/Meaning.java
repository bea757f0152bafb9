package satlab.suites.electives.logic;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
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
public final class Meaning {
    private Meaning() {}

    public static List<DynamicTest> propVariables(Function<Prop, TreeSet<Integer>> submitted, Draw draw) {
        return draw.tests("propVariables", Calls.one(submitted));
    }

    public static List<DynamicTest> eval(BiPredicate<TreeSet<Integer>, Prop> eval, Draw draw) {
        return draw.tests("eval", Calls.two(eval::test));
    }

    public static List<DynamicTest> satisfiable(Function<Prop, Option<TreeSet<Integer>>> submitted, Draw draw) {
        return draw.tests("satisfiable", Calls.one(submitted));
    }

    public static List<DynamicTest> valid(Predicate<Prop> valid, Draw draw) {
        return draw.tests("valid", Calls.one(valid::test));
    }
}
