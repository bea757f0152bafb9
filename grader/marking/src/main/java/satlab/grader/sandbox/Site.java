package satlab.grader.sandbox;

import satlab.grader.verdict.Place;

/**
 * An instruction of a traced submission, which reports when it is reached and can be switched to something similar.
 *
 * @param what names it to the student, as in "the call of {@code exists}"
 * @param alternatives how many it has
 */
public record Site(Place place, Kind kind, String what, int alternatives) {
    /** What the alternatives change. When several sites each mend a fault, the earlier kinds are its likelier home. */
    public enum Kind {
        IDENTITY,
        CALL,
        COMPARISON,
        HALF,
        ARGUMENTS,
        CONSTANT,
        CONDITION,
        VARIABLE,
        NEEDLESS_CALL,
        TRUTH,
        NUMBER,
        ORDER,
        /** A change to what a method returns, whose fault is more likely inside it. */
        RESULT,
        /** It has none, and only reports. */
        MARK
    }
}
