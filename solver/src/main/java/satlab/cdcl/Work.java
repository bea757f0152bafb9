package satlab.cdcl;

/** Counts what the engine does. Every schedule and budget is set in these counts, never in time, so runs repeat. */
final class Work {
    /** The engine's clock: a tick is roughly one access to memory that may miss the cache. */
    long ticks;

    long conflicts;
    long decisions;
    long propagations;
    long restarts;
}
