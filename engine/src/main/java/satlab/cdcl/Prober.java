package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

/** Tries single literals at the root. One that propagates to a conflict has failed: its complement holds for good. */
final class Prober {
    private final Problem problem;
    private final Trail trail;
    private final IntList scratch = new IntList();

    /** The next literal to try. A run that is out of budget carries on from here the next time. */
    private int next;

    Prober(Problem problem) {
        this.problem = problem;
        this.trail = problem.trail;
    }

    /** The problem must be tidy, and is left so. */
    void run(long budget) {
        long limit = problem.work.ticks + budget;
        int literals = 2 * problem.variables;
        int fixed = trail.size;
        // What a harmless probe implies is harmless too.
        boolean[] harmless = new boolean[literals];
        for (int tried = 0; tried < literals && problem.mayWork(limit); tried++) {
            next = (next + 1) % literals;
            if (problem.isActive(variable(next)) && !harmless[next]) {
                probe(next, harmless);
            }
        }
        if (trail.size > fixed) {
            problem.tidy();
        }
    }

    private void probe(int literal, boolean[] harmless) {
        trail.decide(literal);
        boolean failed = problem.propagator.propagate() != Clauses.NONE;
        for (int i = trail.sizeAt(0); i < trail.size && !failed; i++) {
            harmless[trail.literals[i]] = true;
        }
        trail.backtrack(0);
        if (failed) {
            problem.work.count(Technique.FAILED_LITERAL);
            scratch.clear();
            scratch.add(not(literal));
            problem.derive(scratch, false);
            problem.propagateRoot();
        }
    }
}
