package satlab.cdcl;

/**
 * Shares the time between the two modes of the search. No formula says which suits it, so they alternate in ever longer
 * spells: the n-th of each takes about n * n times the ticks of the very first, which is set in conflicts. The mode
 * that learns the better clauses gets up to nine tenths of the time.
 */
final class Modes {
    /** Frequent restarts lower the glue by themselves, so the modes do equally well when it differs by this factor. */
    private static final double EVEN = 1.15;

    private static final int KEENNESS = 8;
    private static final double MOST_FAVOUR = 3;

    private final Work work;
    private final int pace;

    // For the stable mode, then the focused one.
    private final long[] learned = new long[2];
    private final long[] glues = new long[2];

    private long changes;
    private long unit;
    private long end;

    Modes(Work work, int pace) {
        this.work = work;
        this.pace = pace;
    }

    /** It starts stable, which settles most easy formulas that have a model. */
    boolean isStable() {
        return (changes & 1) == 0;
    }

    boolean isDue() {
        return work.conflicts >= pace && work.searchTicks >= end;
    }

    /** The first spell is left out: it meets the formula before any simplification. */
    void learned(int glue) {
        if (changes > 0) {
            learned[isStable() ? 0 : 1]++;
            glues[isStable() ? 0 : 1] += glue;
        }
    }

    void change() {
        if (changes++ == 0) {
            unit = work.searchTicks;
        }
        long round = changes / 2 + 1;
        double share = isStable() ? 1 / favourOfFocused() : favourOfFocused();
        end = work.searchTicks + (long) (share * round * round * unit);
    }

    private double favourOfFocused() {
        if (glues[0] == 0 || glues[1] == 0) {
            return 1;
        }
        double ratio = ((double) glues[0] / learned[0]) / ((double) glues[1] / learned[1]);
        return Math.max(1 / MOST_FAVOUR, Math.min(MOST_FAVOUR, StrictMath.pow(ratio / EVEN, KEENNESS)));
    }
}
