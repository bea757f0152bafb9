package satlab.suites.contract;

import java.util.List;
import java.util.Optional;

/**
 * What is wrong with an answer.
 *
 * @param mistakes the misconceptions that it is a sign of, the most telling first
 */
record Fault(String expected, String actual, String why, List<String> mistakes) {
    static Fault of(Object expected, Object actual, String why) {
        return new Fault(expected.toString(), actual.toString(), why, List.of());
    }

    /** Compares two sets of numbers, and names one that is missing or should not be there. */
    static Optional<Fault> between(Literals expected, Literals actual) {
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
    Fault when(boolean sign, String misconception) {
        return sign ? new Fault(expected, actual, why, Parts.both(mistakes, List.of(misconception))) : this;
    }
}
