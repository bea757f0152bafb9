package satlab.suites.contract;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import satlab.formula.Clause;

/**
 * The contracts of stage 1. Each method takes the exercise to judge.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class FormulaChecks {
    private FormulaChecks() {}

    public static Spec<?> literalVariable(IntUnaryOperator exercise) {
        return Released.spec("literalVariable", (method, given) -> exercise.applyAsInt((int) given[0]));
    }

    public static Spec<?> isPositive(IntPredicate exercise) {
        return Released.spec("isPositive", (method, given) -> exercise.test((int) given[0]));
    }

    public static Spec<?> isNegative(IntPredicate exercise) {
        return Released.spec("isNegative", (method, given) -> exercise.test((int) given[0]));
    }

    public static Spec<?> complement(IntUnaryOperator exercise) {
        return Released.spec("complement", (method, given) -> exercise.applyAsInt((int) given[0]));
    }

    public static Spec<?> formulaLiterals(Function<TreeSet<Clause>, TreeSet<Integer>> exercise) {
        return Released.spec("formulaLiterals", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> clauseVariables(Function<Clause, TreeSet<Integer>> exercise) {
        return Released.spec("clauseVariables", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> formulaVariables(Function<TreeSet<Clause>, TreeSet<Integer>> exercise) {
        return Released.spec("formulaVariables", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> isPureLiteral(BiPredicate<Integer, TreeSet<Clause>> exercise) {
        return Released.spec(
                "isPureLiteral", (method, given) -> exercise.test(Released.at(given, 0), Released.at(given, 1)));
    }

    public static Spec<?> isUnitClause(Predicate<Clause> exercise) {
        return Released.spec("isUnitClause", (method, given) -> exercise.test(Released.at(given, 0)));
    }

    public static Spec<?> isValidClause(Predicate<Clause> exercise) {
        return Released.spec("isValidClause", (method, given) -> exercise.test(Released.at(given, 0)));
    }

    public static Spec<?> isValidFormula(Predicate<TreeSet<Clause>> exercise) {
        return Released.spec("isValidFormula", (method, given) -> exercise.test(Released.at(given, 0)));
    }

    public static Spec<?> satisfiesFormula(BiPredicate<TreeSet<Integer>, TreeSet<Clause>> exercise) {
        return Released.spec(
                "satisfiesFormula", (method, given) -> exercise.test(Released.at(given, 0), Released.at(given, 1)));
    }

    public static Spec<?> interpretations(Function<TreeSet<Integer>, Stream<TreeSet<Integer>>> exercise) {
        return Released.spec("interpretations", (method, given) -> exercise.apply(Released.at(given, 0)));
    }

    public static Spec<?> isSatisfiable(Predicate<TreeSet<Clause>> exercise) {
        return Released.spec("isSatisfiable", (method, given) -> exercise.test(Released.at(given, 0)));
    }
}
