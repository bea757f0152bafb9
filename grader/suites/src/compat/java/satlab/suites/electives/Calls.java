package satlab.suites.electives;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.solver.Reduction;
import satlab.suites.definition.Code;

/**
 * Turns the functions that the forwarders take into the code that a definition judges.
 *
 * @deprecated implement {@link Code}
 */
@Deprecated
@SuppressWarnings("unchecked") // A definition passes the types of the exercise's signature.
@API(status = API.Status.DEPRECATED)
public final class Calls {
    private Calls() {}

    public static <A> Code one(Function<A, ?> method) {
        return (name, arguments) -> method.apply((A) arguments[0]);
    }

    public static <A, B> Code two(BiFunction<A, B, ?> method) {
        return (name, arguments) -> method.apply((A) arguments[0], (B) arguments[1]);
    }

    /** Makes objects whose methods are these, by name. */
    public static <T> Code objects(Supplier<T> objects, Function<T, Map<String, Code>> methods) {
        return new Code() {
            @Override
            public Object invoke(String name, Object... arguments) {
                return instance().invoke(name, arguments);
            }

            @Override
            public Code instance(Object... none) {
                Map<String, Code> own = methods.apply(objects.get());
                return (name, arguments) -> own.get(name).invoke(name, arguments);
            }
        };
    }

    public static <P, S> Code reductions(Supplier<Reduction<P, S>> reductions) {
        return objects(reductions, one -> Map.of("encode", one(one::encode), "decode", two(one::decode)));
    }

    public static <A> Code action(java.util.function.Consumer<A> method) {
        return (name, arguments) -> {
            method.accept((A) arguments[0]);
            return null;
        };
    }
}
