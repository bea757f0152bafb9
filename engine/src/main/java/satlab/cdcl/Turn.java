package satlab.cdcl;

/**
 * When a helper of the search runs, and for how long. Its turns come at growing intervals, and its budget is a share
 * of what the search has spent since the last one, so a helper that does not suit the formula wastes only that share.
 */
final class Turn {
    private final Problem problem;
    private final Work work;
    private final int pace;
    private final long growth;
    private long interval;
    private long due;
    private long searched;

    /** The last three are in conflicts. */
    Turn(Problem problem, int pace, long first, long interval, long growth) {
        this.problem = problem;
        this.work = problem.work;
        this.pace = pace;
        this.due = first;
        this.interval = interval;
        this.growth = growth;
    }

    /** Each helper starts by reading every clause a few times, so the search first gets as long as that takes. */
    boolean isDue() {
        return work.conflicts >= due && hasSearched(8);
    }

    /** Tells whether the search has spent {@code ticks} for each word of the clauses since the last turn. */
    boolean hasSearched(int ticks) {
        return work.searchTicks - searched >= (long) ticks * problem.clauses.top * pace / Engine.USUAL_PACE;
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
