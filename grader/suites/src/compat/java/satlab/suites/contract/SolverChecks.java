package satlab.suites.contract;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.extended.Action;
import satlab.formula.Clause;
import satlab.solver.Result;

/**
 * The contracts of {@code Solver}. Each method takes the exercise to judge.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class SolverChecks {
    private SolverChecks() {}

    /** The exercise {@code resolve}. */
    public interface Resolver {
        Clause resolve(int literal, Clause first, Clause second);
    }

    public static Spec<?> resolve(Resolver exercise) {
        return Released.spec(
                "resolve",
                (method, given) -> exercise.resolve((int) given[0], Released.at(given, 1), Released.at(given, 2)));
    }

    public static Spec<?> learn(BiFunction<Clause, List<Action>, Clause> exercise) {
        return Released.spec("learn", (method, given) -> exercise.apply(Released.at(given, 0), Released.at(given, 1)));
    }

    public static Spec<Problem> satisfy(Function<TreeSet<Clause>, Result> exercise) {
        return Released.spec("satisfy", (method, given) -> exercise.apply(Released.at(given, 0)));
    }
}
