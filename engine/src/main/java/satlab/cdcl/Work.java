package satlab.cdcl;

/** Counts what the engine does. Every schedule and budget is set in these counts, never in time, so runs repeat. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box a count at every conflict.
final class Work {
    /** The engine's clock: a tick is roughly one access to memory that may miss the cache. */
    long ticks;

    /** The part of {@link #ticks} that the search itself has spent. */
    long searchTicks;

    long conflicts;
    long decisions;
    long propagations;
    long restarts;

    private final long[] successes = new long[Technique.values().length];

    void count(Technique technique) {
        successes[technique.ordinal()]++;
    }

    long successes(Technique technique) {
        return successes[technique.ordinal()];
    }
}
