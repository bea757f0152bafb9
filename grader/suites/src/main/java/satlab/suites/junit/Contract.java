package satlab.suites.junit;

import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.CaseFailed;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** The assertion of a report's test, where an input has several right answers. */
@API(status = API.Status.INTERNAL)
public final class Contract {
    private Contract() {}

    /**
     * Fails unless the exercise's contract accepts an answer.
     *
     * @param call in the handout's notation, such as <code>interpretations({1, 2})</code>
     */
    public static void accepts(String call, Object answer) {
        Definition<?> definition = Definitions.of(new Cursor(call).word());
        List<Object> arguments = Notation.call(definition.signature().orElseThrow(), new Cursor(call));
        definition.outside(arguments).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        definition.run(arguments, Code.answering(answer)).ifPresent(failure -> {
            throw new AssertionError(new CaseFailed(failure, null).getMessage());
        });
    }
}
