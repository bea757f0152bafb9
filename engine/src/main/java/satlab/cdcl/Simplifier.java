package satlab.cdcl;

/** Rewrites the formula between spells of search (inprocessing). It sets the order and budget of each technique. */
final class Simplifier {
    // What these get on top of their share the first time, in ticks for each conflict of the pace.
    private static final long FIRST_ELIMINATION = 500;
    private static final long FACTORING = 400;

    private final Problem problem;
    private final int pace;
    private final Prober prober;
    private final Occurrences occurrences;
    private final Eliminator eliminator;
    private boolean first = true;

    Simplifier(Problem problem, int pace) {
        this.problem = problem;
        this.pace = pace;
        prober = new Prober(problem);
        occurrences = new Occurrences(problem);
        eliminator = new Eliminator(problem, occurrences);
    }

    /** The problem must be tidy, and is left so. {@code searched} is the ticks of search since the last time. */
    void run(long searched) {
        new Substituter(problem).run();
        prober.run(searched / 25);
        if (problem.isOver()) {
            return;
        }
        occurrences.open();
        if (first) {
            // Before elimination, which would blur the grids that it looks for.
            new Factorer(problem, occurrences).run(searched / 5 + FACTORING * pace);
        }
        eliminator.run(searched / 10 + (first ? 2L * problem.clauses.top + FIRST_ELIMINATION * pace : 0));
        occurrences.close();
        first = false;
    }
}
