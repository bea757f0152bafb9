package satlab.cdcl;

/**
 * Says when to abandon the decisions, which were made knowing less than is known now. Learned clauses and phases
 * survive a restart, so little is lost.
 */
final class Restarts {
    private static final double FAST = 1.0 / 33;
    private static final double SLOW = 1.0 / 10_000;
    private static final double MARGIN = 1.1;
    private static final int STABLE_UNIT = 512;

    // Moving averages of the glue of learned clauses.
    private double recent;
    private double usual;

    private long conflicts;
    private long sinceRestart;

    // The Luby sequence 1 1 2 1 1 2 4 ..., by Knuth's reluctant doubling.
    private long round = 1;
    private long luby = 1;

    void learned(int glue) {
        conflicts++;
        sinceRestart++;
        // Until there are enough samples, use their plain mean, or the averages would lean towards 0.
        recent += (glue - recent) * Math.max(FAST, 1.0 / conflicts);
        usual += (glue - usual) * Math.max(SLOW, 1.0 / conflicts);
    }

    /** A focused search restarts as soon as its clauses get worse than usual; a stable one rarely, by the count. */
    boolean isDue(boolean stable) {
        return stable ? sinceRestart >= luby * STABLE_UNIT : sinceRestart >= 2 && recent > MARGIN * usual;
    }

    void restarted(boolean stable) {
        sinceRestart = 0;
        if (!stable) {
            return;
        }
        if ((round & -round) == luby) {
            round++;
            luby = 1;
        } else {
            luby *= 2;
        }
    }
}
