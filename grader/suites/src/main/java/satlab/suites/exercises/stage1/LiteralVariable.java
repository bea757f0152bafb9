package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.reported;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literal;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Code;
import satlab.suites.definition.Hints;

/** The definition of {@code literalVariable}. */
@Hints({
    "3 and -3 are two literals of one variable. What do they have in common as numbers?",
    "Drop the sign. You need no if: look in java.lang.Math.",
    "Math has a method for the absolute value, abs."
})
@API(status = API.Status.INTERNAL)
public final class LiteralVariable extends OnLiteral {
    @Override
    protected Optional<Fault> check(Literal input, Code code) {
        int variable = Literals.of(input.value()).unsigned().first();
        return Fault.unless(variable, call(code, input.value()), () -> "that is not its variable");
    }

    @Override
    protected List<Mistake<Literal>> mistakes() {
        return List.of(
                reported(
                        "The code turns the sign round. It should drop the sign, so that 3 and -3 both give 3.",
                        input -> -input.value()),
                reported("The code keeps the sign. A variable is always positive.", Literal::value));
    }
}
