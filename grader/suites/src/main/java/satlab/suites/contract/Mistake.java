package satlab.suites.contract;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * A plausible wrong version of an exercise. A student's examples should catch it, and a report names it.
 *
 * @param <I> the input
 */
@API(status = API.Status.INTERNAL)
public final class Mistake<I> {
    private final String description;
    private final String hint;
    private final Optional<Function<I, ?>> answer;
    private final Predicate<I> shown;

    private Mistake(String description, String hint, Optional<Function<I, ?>> answer, Predicate<I> shown) {
        this.description = description;
        this.hint = hint;
        this.answer = answer;
        this.shown = shown;
    }

    /**
     * Defines a mistake by the answers that it gives, in the type that the exercise returns. A report names it when a
     * student's answers are the same.
     */
    public static <I> Mistake<I> answering(String description, String hint, Function<I, ?> answer) {
        return new Mistake<>(description, hint, Optional.of(answer), input -> false);
    }

    /**
     * Defines a mistake by the inputs on which it goes wrong, for when writing out its answers would give the exercise
     * away. A report names it only where the check sees a sign of it: see {@link Fault#when}.
     */
    public static <I> Mistake<I> shownBy(String description, String hint, Predicate<I> inputs) {
        return new Mistake<>(description, hint, Optional.empty(), inputs);
    }

    /**
     * Defines a mistake that a report names, but that students' examples are not asked to catch. The answer may throw.
     */
    public static <I> Mistake<I> reported(String description, Function<I, ?> answer) {
        return answering(description, "", answer);
    }

    /** Says what such code does, and then what it should. It is shown once the mistake is caught. */
    public String description() {
        return description;
    }

    /** Says what kind of example to try, and gives nothing else away. It is shown until the mistake is caught. */
    public String hint() {
        return hint;
    }

    /** Returns what such code answers, if that is how the mistake is defined. */
    public Optional<Function<I, ?>> answer() {
        return answer;
    }

    /** Tells whether this is defined by the inputs that show it, and this input is one. */
    public boolean isShownBy(I input) {
        return shown.test(input);
    }

    @Override
    public String toString() {
        return description;
    }
}
