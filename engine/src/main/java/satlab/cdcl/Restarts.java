package satlab.cdcl;

/**
 * Tells the search when to abandon its decisions. The focused search does so as soon as the clauses that it learns are
 * worse than usual, and the stable one at fixed gaps. Learned clauses and phases survive a restart, so little is lost.
 */
final class Restarts {
    private static final double FAST = 1.0 / 33;
    private static final double SLOW = 1.0 / 10_000;
    private static final double MARGIN = 1.1;
    private static final int LEAST_GAP = 2;
    private static final int STABLE_GAP = 100;

    private final Work work;

    // Moving averages of the glue of learned clauses.
    private double recent;
    private double usual;

    private long samples;
    private long lastRestart;

    Restarts(Work work) {
        this.work = work;
    }

    void learned(int glue) {
        // Until there are enough samples, use their plain mean, or the averages would lean towards 0.
        double share = 1.0 / ++samples;
        recent += (glue - recent) * Math.max(FAST, share);
        usual += (glue - usual) * Math.max(SLOW, share);
    }

    boolean isDue(boolean stable) {
        long gap = work.conflicts - lastRestart;
        return stable ? gap >= STABLE_GAP : gap >= LEAST_GAP && recent > MARGIN * usual;
    }

    void restarted() {
        lastRestart = work.conflicts;
    }
}
