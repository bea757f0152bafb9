package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.reported;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Hints;

/** The definition of {@code isNegative}. */
@Hints({
    "A literal is never 0, so its sign says everything.",
    "Which numbers stand for a negated variable?",
    "Compare the literal with zero, or say that it is not what the exercise before asks."
})
@API(status = API.Status.INTERNAL)
public final class IsNegative extends OnLiteral {
    @Override
    protected Optional<Fault> check(Literal input, Code code) {
        return Fault.unless(Integer.signum(input.value()) == -1, call(code, input.value()), () -> sign(input));
    }

    @Override
    protected List<Mistake<Literal>> mistakes() {
        return List.of(reported(
                "The code leaves out -1. Every number below 0 is a negative literal.", input -> input.value() < -1));
    }
}
