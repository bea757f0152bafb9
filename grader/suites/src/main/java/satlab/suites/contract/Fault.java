package satlab.suites.contract;

import java.util.Optional;

/**
 * What is wrong with an answer.
 *
 * @param mistake the misconception that it matches, or empty
 */
record Fault(String expected, String actual, String why, String mistake) {
    static Fault of(Object expected, Object actual, String why) {
        return new Fault(expected.toString(), actual.toString(), why, "");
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

    /** Names a misconception if its sign is there, unless an earlier one has been named. */
    Fault when(boolean sign, String misconception) {
        return sign && mistake.isEmpty() ? new Fault(expected, actual, why, misconception) : this;
    }
}
