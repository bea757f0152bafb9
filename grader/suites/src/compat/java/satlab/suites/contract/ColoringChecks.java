package satlab.suites.contract;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.solver.Color;
import satlab.solver.Graph;
import satlab.solver.Reduction;
import satlab.solver.Result;
import satlab.suites.definition.Code;

/**
 * The contracts of {@code ThreeColoring}. Each method takes its constructor.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class ColoringChecks {
    private ColoringChecks() {}

    /** The constructor of {@code ThreeColoring}. */
    public interface Coloring extends Supplier<Reduction<Graph, TreeMap<Integer, Color>>> {}

    public static Spec<?> encode(Coloring exercise) {
        return Released.spec("encode", (method, given) -> exercise.get().encode(Released.at(given, 0)));
    }

    public static Spec<?> decode(Coloring exercise) {
        return Released.spec(
                "decode", (method, given) -> exercise.get().decode(Released.at(given, 0), Released.at(given, 1)));
    }

    public static Spec<Challenge> stress(Coloring exercise, Function<TreeSet<Clause>, Result> satisfy) {
        return Released.spec("stress", new Code() {
            @Override
            public Object invoke(String method, Object... given) {
                return satisfy.apply(Released.at(given, 0));
            }

            @Override
            public Code instance(Object... none) {
                Reduction<Graph, TreeMap<Integer, Color>> reduction = exercise.get();
                return (method, given) -> method.equals("encode")
                        ? reduction.encode(Released.at(given, 0))
                        : reduction.decode(Released.at(given, 0), Released.at(given, 1));
            }
        });
    }
}
