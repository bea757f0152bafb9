package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import satlab.grader.verdict.Failure;
import satlab.problems.Queens;
import satlab.suites.contract.Input;
import satlab.suites.contract.Spec;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;
import satlab.suites.kit.Group;

/** Which half of a reduction a failure is put down to. */
class ReductionsTest {
    private static final Queens MODEL = new Queens();

    @Test
    void aFormulaThatAllowsTooMuchIsEncodesFault() {
        // Only the clauses that ask for queens are left, so even a solvable board decodes to nonsense.
        Failure failure =
                onFour(n -> MODEL.encode(n).filter(clause -> clause.literals().head() > 0), MODEL::decode);
        assertThat(failure.why()).startsWith("encode");
    }

    @Test
    void soIsAnExceptionInDecodeOnSuchAFormula() {
        Failure failure = onFour(n -> TreeSet.empty(), (model, n) -> io.vavr.collection.List.of(model.head()));
        assertThat(failure.why()).startsWith("encode is wrong");
    }

    @Test
    void aBadBoardFromARightFormulaIsDecodesFault() {
        Failure failure =
                onFour(MODEL::encode, (model, n) -> MODEL.decode(model, n).map(column -> column + 1));
        assertThat(failure.why()).contains("look at decode");
        assertThat(onFour(MODEL::encode, (model, n) -> MODEL.decode(model, n).subSequence(9))
                        .why())
                .startsWith("threw");
    }

    @SuppressWarnings("unchecked")
    private static Failure onFour(Function<Integer, ?> encode, BiFunction<TreeSet<Integer>, Integer, ?> decode) {
        Code code = (method, arguments) -> method.equals("encode")
                ? encode.apply((Integer) arguments[0])
                : decode.apply((TreeSet<Integer>) arguments[0], (Integer) arguments[1]);
        return onFour(Definitions.of("queens").on(code));
    }

    private static <I extends Input<I>> Failure onFour(Spec<I> spec) {
        return Group.of("four", 1).failureOn(spec, spec.cases().small().get(3)).orElseThrow();
    }
}
