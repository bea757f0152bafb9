package satlab.cdcl;

/**
 * Forgets learned clauses. Each one slows propagation and few are ever used twice, so only those of low glue or in
 * recent use are kept.
 */
final class Reducer {
    /** Clauses up to this glue are kept for good. */
    static final int CORE_GLUE = 2;

    /** Clauses up to this glue get a second chance. */
    static final int GOOD_GLUE = 6;

    private static final int INTERVAL = 300;

    private final Problem problem;
    private final Clauses clauses;
    private final Sorter sorter = new Sorter();
    private long next = INTERVAL;

    Reducer(Problem problem) {
        this.problem = problem;
        this.clauses = problem.clauses;
    }

    /** Returns how many reductions a clause survives after each use. */
    static int lifeFor(int glue) {
        return glue <= GOOD_GLUE ? 2 : 1;
    }

    boolean isDue() {
        return problem.work.conflicts >= next;
    }

    /** At the root: drops the worse three quarters of the clauses that have gone unused. */
    void reduce() {
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            consider(clause);
        }
        IntList worstFirst = new IntList();
        sorter.drainTo(worstFirst);
        for (int i = 0; i < worstFirst.size - worstFirst.size / 4; i++) {
            problem.remove(worstFirst.get(i));
        }
        problem.tidy();
        // The gaps grow without bound, so the search cannot go on forgetting what it needs to finish.
        long conflicts = problem.work.conflicts;
        next = conflicts + INTERVAL + (long) (10 * Math.sqrt((double) conflicts));
    }

    private void consider(int clause) {
        if (!clauses.isLearned(clause) || clauses.isGarbage(clause) || clauses.glue(clause) <= CORE_GLUE) {
            return;
        }
        if (clauses.life(clause) > 0) {
            clauses.setLife(clause, clauses.life(clause) - 1);
        } else {
            int glue = Math.min(clauses.glue(clause), 255);
            sorter.add(-(glue << 8 | Math.min(clauses.size(clause), 255)), clause);
        }
    }
}
