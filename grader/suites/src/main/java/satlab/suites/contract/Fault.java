package satlab.suites.contract;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.suites.notation.Notation;

/**
 * What is wrong with an answer.
 *
 * @param mistakes the misconceptions that it is a sign of, the most telling first
 */
@API(status = API.Status.INTERNAL)
public record Fault(String expected, String actual, String why, List<String> mistakes) {
    public static Fault of(Object expected, Object actual, String why) {
        return new Fault(show(expected), show(actual), why, List.of());
    }

    /** Compares two answers, and says why only if they differ. */
    public static Optional<Fault> unless(Object expected, Object actual, Supplier<String> why) {
        return expected.equals(actual) ? Optional.empty() : Optional.of(of(expected, actual, why.get()));
    }

    /** Compares two sets of numbers, and names one that is missing or should not be there. */
    public static Optional<Fault> between(Literals expected, Literals actual) {
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        Literals missing = expected.only(number -> !actual.has(number));
        String why = missing.count() > 0
                ? missing.first() + " is missing"
                : actual.only(number -> !expected.has(number)).first() + " should not be there";
        return Optional.of(of(expected, actual, why));
    }

    /** Suspects a misconception if its sign is there. It is named only if other wrong answers bear it out. */
    public Fault when(boolean sign, String misconception) {
        return sign ? new Fault(expected, actual, why, Parts.both(mistakes, List.of(misconception))) : this;
    }

    /** The same, for one of the exercise's named mistakes. */
    public Fault when(boolean sign, Mistake<?> mistake) {
        return when(sign, mistake.description());
    }

    private static String show(Object answer) {
        return answer instanceof String || answer instanceof Input<?>
                ? answer.toString()
                : Notation.show(answer, Notation.MOST_ITEMS);
    }
}
