package satlab.suites.contract;

/** The misconceptions that show in more than one exercise. The others are named where they are recognised. */
final class Mistakes {
    static final String EMPTY_FORMULA = "A formula with no clauses asks for nothing, so it is always true.";
    static final String EMPTY_CLAUSE = "The empty clause has no literal that could be true, so nothing satisfies it.";
    static final String SMALLEST = "Smallest means first in natural order, signs included: -3 comes before 1.";
    static final String UNIT_ORIGINAL = "A Unit holds the original clause, not the current one.";
    static final String NEWEST_FIRST = "A history is newest first: its Nop step is at the end of the list.";
    static final String LEARNS_FROM_EMPTY = "The run gave up at its first conflict, though a decision could be undone."
            + " Does learning start from the empty clause, instead of from that clause's original?";

    private Mistakes() {}
}
