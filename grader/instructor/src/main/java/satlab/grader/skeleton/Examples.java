package satlab.grader.skeleton;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.derived.Derived;
import satlab.suites.notation.Example;
import satlab.suites.notation.NotationError;

/** Judges the course's own examples, as a student's are judged: by the contract. */
@API(status = API.Status.INTERNAL)
public final class Examples {
    private Examples() {}

    /** Tells whether an example is a call of this exercise that the notation can read. */
    public static boolean isPlain(Exercise exercise, Contract.Example example) {
        Definition<?> definition = Definitions.of(exercise);
        try {
            return definition.writable() && definition.read(example.text()) != null;
        } catch (NotationError e) {
            return false;
        }
    }

    /** Says what is wrong with a plain example, or with any example of a derived exercise, and what to do. */
    public static Optional<String> untruth(Exercise exercise, Contract.Example example) {
        Definition<?> definition = Definitions.of(exercise);
        if (!(definition instanceof Derived) && !isPlain(exercise, example)) {
            return Optional.empty();
        }
        try {
            Optional<String> why = untruth(definition, example.text());
            for (String answer : example.call().map(Contract.Call::answers).orElse(List.of())) {
                Contract.Call call = example.call().orElseThrow();
                why = why.or(() -> untruth(definition, call.method() + "(" + call.arguments() + ") = " + answer));
            }
            return why;
        } catch (NotationError e) {
            return Optional.of("this example cannot be read: " + e.problem() + "; " + e.suggestion());
        }
    }

    private static Optional<String> untruth(Definition<?> definition, String text) {
        Example example = definition.read(text);
        if (!definition.canJudge(example.arguments())) {
            return Optional.of("the model answer takes too many steps on " + example.call()
                    + "; use a smaller example, or look for an endless loop");
        }
        return definition
                .outside(example.arguments())
                .map(why -> "the contract does not cover " + example.call() + ": " + why + "; use another input")
                .or(() -> definition
                        .objection(example.arguments(), example.answer())
                        .map(failure -> "this example is not true: " + example.call() + " gives " + failure.expected()
                                + ". Correct the example, or the model answer"));
    }
}
