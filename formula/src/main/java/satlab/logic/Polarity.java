package satlab.logic;

/** How making a subformula true can move the whole formula: towards true, towards false, or either way. Given. */
public enum Polarity {
    POSITIVE,
    NEGATIVE,
    BOTH;

    /** Swaps positive and negative, and leaves {@code BOTH} as it is. */
    public Polarity flip() {
        return switch (this) {
            case POSITIVE -> NEGATIVE;
            case NEGATIVE -> POSITIVE;
            case BOTH -> BOTH;
        };
    }
}
