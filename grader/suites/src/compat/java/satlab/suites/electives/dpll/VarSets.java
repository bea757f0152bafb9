package satlab.suites.electives.dpll;

import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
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
public final class VarSets {
    /** A submitted object. */
    public record Subject(IntPredicate contains, IntConsumer add, IntConsumer remove, Supplier<Option<Integer>> pick) {}

    private VarSets() {}

    public static List<DynamicTest> tests(Supplier<Subject> sets, Draw draw) {
        return draw.tests(
                "varSet",
                Calls.objects(
                        sets,
                        set -> Map.of(
                                "contains",
                                Calls.<Integer>one(set.contains()::test),
                                "add",
                                Calls.<Integer>action(set.add()::accept),
                                "remove",
                                Calls.<Integer>action(set.remove()::accept),
                                "pick",
                                (name, none) -> set.pick().get())));
    }
}
