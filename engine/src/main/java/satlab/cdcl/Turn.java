package satlab.cdcl;

/**
 * When a helper of the search runs, and for how long. Its turns come at growing intervals, and its budget is a share
 * of what the search has spent since the last one, so a helper that does not suit the formula wastes only that share.
 */
final class Turn {
    private final Work work;
    private final long growth;
    private long interval;
    private long due;
    private long searched;

    /** All three are in conflicts. */
    Turn(Work work, long first, long interval, long growth) {
        this.work = work;
        this.due = first;
        this.interval = interval;
        this.growth = growth;
    }

    boolean isDue() {
        return work.conflicts >= due;
    }

    /** Sets the next turn, and returns the ticks that the search has spent since the last. */
    long take() {
        due = work.conflicts + interval;
        interval += growth;
        long spent = work.searchTicks - searched;
        searched = work.searchTicks;
        return spent;
    }
}
