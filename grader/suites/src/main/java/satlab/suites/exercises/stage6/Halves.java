package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeSet;
import io.vavr.control.Try;
import java.util.List;
import java.util.Set;
import satlab.formula.Clause;
import satlab.suites.contract.Fault;
import satlab.suites.definition.Code;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;
import satlab.suites.logic.Sat;

/**
 * A reduction's {@code encode} and {@code decode}, and which of them is to blame. A bad answer alone does not say that:
 * a right {@code decode} reads nonsense off the models of a wrong formula. A wrong verdict does, so {@code encode} is
 * also tried on a few small problems that have no solution.
 *
 * @param <P> the problem
 */
final class Halves<P> {
    private final Code reduction;
    private final P problem;
    private final boolean solvable;
    private final List<P> unsolvable;

    Halves(Code code, P problem, boolean solvable, List<P> unsolvable) {
        this.reduction = Trial.call(code::instance);
        this.problem = problem;
        this.solvable = solvable;
        this.unsolvable = unsolvable;
    }

    /** Encodes the problem, and finds up to so many models. */
    Set<TreeSet<Integer>> models(int tries) {
        return new Sat(Trial.call(() -> this.<TreeSet<Clause>>invoke("encode", problem))).models(tries);
    }

    /** Decodes a model. If that throws on a formula that is wrong anyway, the fault is the formula's. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The template fixes the answer's type.
    <S> S decode(TreeSet<Integer> model, String expected) {
        Try<S> answer = Trial.call(() -> attempt("decode", model, problem));
        if (answer.isFailure() && tooLoose()) {
            throw inEncode(Fault.of(
                    expected, "a model that cannot be decoded", "the formula has a model that is no solution"));
        }
        return Trial.call(answer::get);
    }

    /** Blames a decoded answer that is no solution. */
    Wrong noSolution(Fault fault) {
        return tooLoose()
                ? blame("encode", "encode's formula allows too much: ", fault)
                : blame("decode", "encode's verdicts are right on small problems, so look at decode first: ", fault);
    }

    static Wrong inEncode(Fault fault) {
        return blame("encode", "encode is wrong: ", fault);
    }

    static Wrong inDecode(Fault fault) {
        return blame("decode", "decode is wrong: ", fault);
    }

    private static Wrong blame(String method, String lead, Fault fault) {
        return new Wrong(fault.expected(), fault.actual(), lead + fault.why(), fault.mistakes()).in(method);
    }

    /** Tells whether {@code encode} is known to give a model where there is no solution. */
    private boolean tooLoose() {
        return !solvable
                || unsolvable.stream()
                        .anyMatch(other -> Trial.call(() -> this.<TreeSet<Clause>>attempt("encode", other))
                                .exists(formula -> formula != null && new Sat(formula).allows(List.of())));
    }

    /** Keeps an exception for later. An error, such as the end of the budget, goes on. */
    private <T> Try<T> attempt(String method, Object... arguments) {
        try {
            return Try.success(this.<T>invoke(method, arguments));
        } catch (RuntimeException thrown) {
            return Try.failure(thrown);
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The template fixes the answer's type.
    private <T> T invoke(String method, Object... arguments) {
        return (T) reduction.invoke(method, arguments);
    }
}
