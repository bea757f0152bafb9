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

/** The definition of {@code complement}. */
@Hints({
    "It must work in both directions, from 3 to -3 and back.",
    "Only the sign changes, whichever sign it had.",
    "Java's unary minus does that for both signs."
})
@API(status = API.Status.INTERNAL)
public final class Complement extends OnLiteral {
    @Override
    protected Optional<Fault> check(Literal input, Code code) {
        return Fault.unless(
                -input.value(),
                call(code, input.value()),
                () -> "the complement has the same variable and the other sign");
    }

    @Override
    protected List<Mistake<Literal>> mistakes() {
        return List.of(
                reported(
                        "The code makes every literal negative. The complement of a negative literal is positive.",
                        input -> -Math.abs(input.value())),
                reported(
                        "The code makes every literal positive. The complement of a positive literal is negative.",
                        input -> Math.abs(input.value())),
                reported(
                        "The code flips the bits, as ~ does in Java. Only the sign should change.",
                        input -> ~input.value()));
    }
}
