package satlab.cdcl;

/**
 * Tells the focused search when to abandon its decisions: as soon as the clauses that it learns are worse than usual.
 * Learned clauses and phases survive a restart, so little is lost.
 */
final class Restarts {
    private static final double FAST = 1.0 / 33;
    private static final double SLOW = 1.0 / 10_000;
    private static final double MARGIN = 1.1;
    private static final int LEAST_GAP = 2;

    // Moving averages of the glue of learned clauses.
    private double recent;
    private double usual;

    private long conflicts;
    private long lastRestart;

    void learned(int glue) {
        // Until there are enough samples, use their plain mean, or the averages would lean towards 0.
        double share = 1.0 / ++conflicts;
        recent += (glue - recent) * Math.max(FAST, share);
        usual += (glue - usual) * Math.max(SLOW, share);
    }

    boolean isDue() {
        return conflicts - lastRestart >= LEAST_GAP && recent > MARGIN * usual;
    }

    void restarted() {
        lastRestart = conflicts;
    }
}
