package satlab.cdcl;

/**
 * Shares the time between the two modes of the search. No formula says which suits it, so they alternate in ever
 * longer spells, and the stable one gets more or less time by how its clauses compare with the focused one's.
 */
final class Modes {
    private static final double LEAST_STABLE_SHARE = 0.25;
    private static final double MOST_STABLE_SHARE = 2;

    private final Work work;
    private final int pace;
    private boolean stable;
    private long rounds;

    /** The ticks of the first spell, which is measured in conflicts. The n-th focused spell is n * n as long. */
    private long unit;

    private long end;
    private double stableShare = 1;
    private double focusedGlue;

    // Of the present spell.
    private long conflicts;
    private long glue;

    Modes(Work work, int pace) {
        this.work = work;
        this.pace = pace;
    }

    boolean isStable() {
        return stable;
    }

    void learned(int clauseGlue) {
        conflicts++;
        glue += clauseGlue;
    }

    boolean isDue() {
        return conflicts >= pace && work.searchTicks >= end;
    }

    void change() {
        double meanGlue = (glue + 1.0) / conflicts;
        if (!stable) {
            unit = rounds++ == 0 ? work.searchTicks : unit;
            focusedGlue = meanGlue;
        } else if (rounds > 1) {
            // Work grows steeply with glue, so a small difference counts for much. The first round is still settling.
            double ratio = focusedGlue / meanGlue;
            double share = MOST_STABLE_SHARE * (ratio * ratio) * (ratio * ratio);
            stableShare = Math.max(LEAST_STABLE_SHARE, Math.min(MOST_STABLE_SHARE, share));
        }
        stable = !stable;
        double length = stable ? stableShare * rounds * rounds : (rounds + 1.0) * (rounds + 1.0);
        end = work.searchTicks + (long) (length * (double) unit);
        conflicts = 0;
        glue = 0;
    }
}
