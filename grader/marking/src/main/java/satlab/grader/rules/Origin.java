package satlab.grader.rules;

/** How far a value is along a round trip. */
enum Origin {
    /** It has nothing to do with one. */
    OTHER,
    /** A set that may stand for a clause, a formula or an interpretation. */
    LIKELY_SET,
    /** A clause's literals, a formula or an interpretation, or a set or iterator made from one. */
    SET,
    /** A {@code java.util} set or map that was filled from such a set. */
    COPIED,
    /** A sequence that came from a likely set, or that the library made without being asked for a list. */
    LIKELY_LISTED,
    /** A list, array or stream into which the code turned a clause, a formula or an interpretation. */
    LISTED;

    boolean isSet() {
        return this == SET || this == LIKELY_SET || this == COPIED;
    }

    boolean isListed() {
        return this == LISTED || this == LIKELY_LISTED;
    }

    /** Returns the origin of a sequence made from this value, on purpose or as a side effect. */
    Origin listed(boolean onPurpose) {
        return !isSet() ? this : this != LIKELY_SET && onPurpose ? LISTED : LIKELY_LISTED;
    }

    /** Returns the origin of a {@code java.util} set or map made from this value. */
    Origin copied() {
        return this == SET ? COPIED : this;
    }

    Origin or(Origin other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
