package satlab.suites.electives.dpll;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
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
public final class Trails {
    /** A submitted object. */
    public record Subject(Consumer<Runnable> push, IntSupplier checkpoint, IntConsumer revert) {}

    private Trails() {}

    public static List<DynamicTest> tests(Supplier<Subject> trails, Draw draw) {
        return draw.tests(
                "trail",
                Calls.objects(
                        trails,
                        trail -> Map.of(
                                "push",
                                Calls.action(trail.push()),
                                "checkpoint",
                                (name, none) -> trail.checkpoint().getAsInt(),
                                "revert",
                                Calls.<Integer>action(trail.revert()::accept))));
    }
}
