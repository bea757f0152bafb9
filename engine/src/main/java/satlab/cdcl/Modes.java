package satlab.cdcl;

/**
 * Shares the time equally between the two modes of the search. No formula says which suits it, so they alternate in
 * ever longer spells: the n-th of each takes n * n times the ticks of the very first, which is set in conflicts.
 */
final class Modes {
    private final Work work;
    private final int pace;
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

    void change() {
        if (changes++ == 0) {
            unit = work.searchTicks;
        }
        long round = changes / 2 + 1;
        end = work.searchTicks + round * round * unit;
    }
}
