package satlab.suites.derived;

/**
 * What the model method does with one input.
 *
 * @param text its answer in the handout's notation, or empty if there is none
 */
record Answer(Kind kind, String text) {
    static final Answer REFUSED = new Answer(Kind.REFUSED, "");
    static final Answer UNKNOWN = new Answer(Kind.UNKNOWN, "");

    enum Kind {
        GIVEN,
        /** It throws, so the contract does not cover the input. */
        REFUSED,
        /** It takes too long, or its answer is not on record. */
        UNKNOWN
    }

    static Answer of(String text) {
        return new Answer(Kind.GIVEN, text);
    }

    boolean isGiven() {
        return kind == Kind.GIVEN;
    }
}
