package satlab.suites.electives.dpll;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as functions.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage5}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Stores {
    /** A submitted object. */
    public record Subject(
            Predicate<Clause> add,
            IntSupplier size,
            IntFunction<Clause> get,
            IntFunction<io.vavr.collection.List<Integer>> occurrences) {}

    private Stores() {}

    public static List<DynamicTest> tests(Supplier<Subject> stores, Draw draw) {
        return draw.tests(
                "clauseStore",
                Calls.objects(
                        stores,
                        store -> Map.of(
                                "add",
                                Calls.one(store.add()::test),
                                "size",
                                (name, none) -> store.size().getAsInt(),
                                "get",
                                Calls.<Integer>one(store.get()::apply),
                                "occurrences",
                                Calls.<Integer>one(store.occurrences()::apply))));
    }
}
