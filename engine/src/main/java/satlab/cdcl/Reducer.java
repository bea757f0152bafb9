package satlab.cdcl;

/**
 * Forgets learned clauses. Each one slows propagation and few are ever used twice, so only those of low glue or in
 * recent use are kept.
 */
final class Reducer {
    /** Clauses up to this glue are kept for good. */
    static final int CORE_GLUE = 2;

    /** Clauses up to this glue may go unused for longer. */
    static final int GOOD_GLUE = 6;

    private final Problem problem;
    private final Clauses clauses;
    private final Work work;
    private final int interval;
    private final Sorter sorter = new Sorter();
    private long dueAtConflicts;
    private long dueAtTicks;

    Reducer(Problem problem, int pace) {
        this.problem = problem;
        clauses = problem.clauses;
        work = problem.work;
        interval = 1 + pace / 3;
        dueAtConflicts = interval;
    }

    /** Returns how many reductions a clause survives after each use. */
    static int lifeFor(int glue) {
        return glue <= GOOD_GLUE ? 2 : 1;
    }

    boolean isDue() {
        return work.conflicts >= dueAtConflicts && work.searchTicks >= dueAtTicks;
    }

    /** At the root: drops the worse three quarters of the clauses that have gone unused, by glue and then by size. */
    void reduce() {
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            consider(clause);
        }
        IntList worstFirst = new IntList();
        sorter.drainTo(worstFirst);
        for (int i = 0; i < worstFirst.size - worstFirst.size / 4; i++) {
            problem.remove(worstFirst.get(i));
            work.count(Technique.REDUCTION);
        }
        problem.collect();
        // The gaps grow without bound, so the search cannot go on forgetting what it needs to finish.
        dueAtConflicts = work.conflicts + interval + (long) (3 * Math.sqrt((double) work.conflicts));
        // This reads every clause, which in a large formula must not take longer than the search between.
        dueAtTicks = work.searchTicks + clauses.top;
    }

    private void consider(int clause) {
        if (!clauses.isLearned(clause) || clauses.isGarbage(clause) || clauses.glue(clause) <= CORE_GLUE) {
            return;
        }
        if (clauses.life(clause) > 0) {
            clauses.setLife(clause, clauses.life(clause) - 1);
        } else {
            sorter.add(
                    -(Math.min(clauses.glue(clause), 0x7FFF) << 16 | Math.min(clauses.size(clause), 0xFFFF)), clause);
        }
    }
}
