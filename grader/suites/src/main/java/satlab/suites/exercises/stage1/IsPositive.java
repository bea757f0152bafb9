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

/** The definition of {@code isPositive}. */
@Hints({
    "A literal is never 0, so its sign says everything.",
    "Which numbers stand for a variable that is not negated?",
    "Compare the literal with zero. A comparison is already a boolean, so you need no if."
})
@API(status = API.Status.INTERNAL)
public final class IsPositive extends OnLiteral {
    @Override
    protected Optional<Fault> check(Literal input, Code code) {
        return Fault.unless(Integer.signum(input.value()) == 1, call(code, input.value()), () -> sign(input));
    }

    @Override
    protected List<Mistake<Literal>> mistakes() {
        return List.of(reported(
                "The code leaves out 1. Every number above 0 is a positive literal.", input -> input.value() > 1));
    }
}
