package satlab.suites.definition;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import satlab.grader.verdict.Failure;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** Learns the one right answer to an input from the check, since the students' grader has no model answer to ask. */
final class OnlyAnswer {
    // Exercises that return a list, a model or a formula of any shape often have many right answers.
    private static final String EXACT = "boolean|int|long|Clause|Tree(Set|Map)<.*>|Option<(Integer|Action.Unit)>";
    private static final List<String> GUESSES = List.of("true", "0", "{}", "None");

    private OnlyAnswer() {}

    /** Makes a guess. If the check refuses it and expects one value instead, that value is the answer. */
    static Optional<Object> of(Method method, Function<Object, Optional<Failure>> objection) {
        Type type = method.getGenericReturnType();
        if (!type.getTypeName().replaceAll("[a-z]+\\.", "").matches(EXACT)) {
            return Optional.empty();
        }
        Optional<Object> guess =
                GUESSES.stream().flatMap(text -> read(type, text).stream()).findFirst();
        Optional<Failure> refusal = guess.flatMap(objection);
        return refusal.isEmpty()
                ? guess
                : read(type, refusal.get().expected())
                        .filter(answer -> objection.apply(answer).isEmpty());
    }

    static Optional<Object> read(Type type, String text) {
        try {
            return Optional.of(Notation.read(type, text));
        } catch (NotationError otherType) {
            return Optional.empty();
        }
    }
}
