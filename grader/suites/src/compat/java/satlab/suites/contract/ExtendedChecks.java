package satlab.suites.contract;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;

/**
 * The contracts of stage 2. Each method takes the exercise to judge.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class ExtendedChecks {
    private ExtendedChecks() {}

    /** The exercise {@code promote}, for functions that return an option of their argument. */
    public interface Promoter {
        Function<TreeMap<Clause, Clause>, Option<TreeSet<Clause>>> promote(
                Function<TreeSet<Clause>, Option<TreeSet<Clause>>> function);
    }

    public static Spec<?> promote(Promoter exercise) {
        return Released.spec("promote", (method, given) -> exercise.promote(Released.at(given, 0)));
    }

    public static Spec<?> eliminate(BiFunction<Integer, TreeMap<Clause, Clause>, TreeMap<Clause, Clause>> exercise) {
        return Released.spec(
                "eliminate", (method, given) -> exercise.apply(Released.at(given, 0), Released.at(given, 1)));
    }

    public static Spec<?> firstPureLiteral(Function<TreeMap<Clause, Clause>, Option<Integer>> exercise) {
        return Released.spec("firstPureLiteral", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> firstUnitClause(Function<TreeMap<Clause, Clause>, Option<Action.Unit>> exercise) {
        return Released.spec("firstUnitClause", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> decide(UnaryOperator<List<Step>> exercise) {
        return Released.spec("decide", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> processPureLiterals(UnaryOperator<List<Step>> exercise) {
        return Released.spec("processPureLiterals", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> processUnitClauses(UnaryOperator<List<Step>> exercise) {
        return Released.spec("processUnitClauses", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> backtrackToUnitClause(BiFunction<Clause, List<Step>, List<Step>> exercise) {
        return Released.spec(
                "backtrackToUnitClause",
                (method, given) -> exercise.apply(Released.at(given, 0), Released.at(given, 1)));
    }
}
