package satlab.cdcl;

import static satlab.cdcl.Literals.variable;

/**
 * The loop of stage 3: propagate; on a conflict, learn a clause and jump back; otherwise decide.
 *
 * <p>It has two modes. Focused, it restarts often and follows the latest conflicts, which suits refuting a formula.
 * Stable, it restarts rarely and keeps returning to its best assignment, which suits finding a model.
 */
final class Search {
    final Phases phases;

    private final Problem problem;
    private final Trail trail;
    private final Work work;
    private final Analyzer analyzer;
    private final Restarts restarts = new Restarts();
    private final Order recency;
    private final Order activity;
    private Order order;
    private boolean stable;

    Search(Problem problem) {
        this.problem = problem;
        trail = problem.trail;
        work = problem.work;
        analyzer = new Analyzer(problem);
        phases = new Phases(problem);
        recency = new RecencyOrder(problem);
        activity = new ActivityOrder(problem);
        order = recency;
    }

    boolean isStable() {
        return stable;
    }

    /** At the root: changes to the other mode. */
    void switchMode() {
        stable = !stable;
        order = stable ? activity : recency;
        order.refill();
        phases.retarget();
    }

    /**
     * Searches until there have been {@code limit} conflicts in all. Returns true if the trail is a model; otherwise
     * the trail is back at the root.
     */
    boolean run(long limit) {
        while (work.conflicts < limit && !problem.isOver()) {
            if (!step()) {
                return true;
            }
        }
        backtrack(0);
        problem.propagateRoot();
        return false;
    }

    /** Returns false if there is nothing left to do. */
    private boolean step() {
        int conflict = problem.propagator.propagate();
        if (conflict != Clauses.NONE) {
            learn(conflict);
        } else if (problem.unassigned() == 0) {
            return false;
        } else if (restarts.isDue(stable)) {
            restart();
        } else {
            work.decisions++;
            trail.decide(phases.literal(order.best(), stable));
        }
        return true;
    }

    private void learn(int conflict) {
        work.conflicts++;
        if (trail.level == 0) {
            problem.refute();
            return;
        }
        int jump = analyzer.analyze(conflict);
        analyzer.finish(stable);
        order.bump(analyzer.involved);
        restarts.learned(analyzer.glue);
        if (stable) {
            phases.reached(trail.sizeAt(trail.level - 1));
        }
        backtrack(jump);
        int clause = problem.derive(analyzer.learned, true);
        if (clause != Clauses.NONE) {
            problem.clauses.setGlue(clause, analyzer.glue);
            problem.clauses.setLife(clause, Reducer.lifeFor(analyzer.glue));
            problem.propagator.watch(clause);
            trail.assign(analyzer.learned.get(0), clause);
        }
    }

    /** Keeps the decisions that would only be made again. */
    private void restart() {
        work.restarts++;
        restarts.restarted(stable);
        int next = order.best();
        int keep = 0;
        while (keep < trail.level && order.prefers(variable(trail.decision(keep + 1)), next)) {
            keep++;
        }
        backtrack(keep);
    }

    private void backtrack(int level) {
        int from = trail.sizeAt(level);
        phases.save(from);
        order.release(from);
        trail.backtrack(level);
    }
}
