package satlab.cdcl;

import static satlab.cdcl.Literals.variable;

/**
 * The loop of stage 3: propagate; on a conflict, learn a clause and jump back; otherwise decide.
 *
 * <p>It has two modes. Focused, it restarts often and follows the latest conflicts, which suits refuting a formula.
 * Stable, it restarts seldom and keeps returning to its best assignment, which suits finding a model.
 */
final class Search {
    final Phases phases;
    final Modes modes;

    private final Problem problem;
    private final Trail trail;
    private final Work work;
    private final Analyzer analyzer;
    private final Restarts restarts;
    private final Order recency;
    private final Order activity;
    private Order order;

    Search(Problem problem, int pace) {
        this.problem = problem;
        trail = problem.trail;
        work = problem.work;
        analyzer = new Analyzer(problem);
        restarts = new Restarts(work);
        phases = new Phases(problem);
        modes = new Modes(work, pace);
        recency = new RecencyOrder(problem);
        activity = new ActivityOrder(problem);
        order = activity;
        order.refill();
    }

    /** Must follow anything that makes new variables active. */
    void refill() {
        order.refill();
    }

    /** Searches until a reduction is due. Returns true if the trail is a model; otherwise it is back at the root. */
    boolean run(Reducer reducer) {
        if (modes.isDue()) {
            modes.change();
            order = modes.isStable() ? activity : recency;
            order.refill();
            if (modes.isStable()) {
                phases.lower();
            }
        }
        do {
            long before = work.ticks;
            boolean found = searchToConflict();
            work.searchTicks += work.ticks - before;
            if (found) {
                return true;
            }
        } while (!reducer.isDue() && !problem.isOver());
        work.restarts++;
        backtrack(0);
        problem.propagateRoot();
        return false;
    }

    /** Decides and propagates until there is a conflict to learn from. Returns true if it finds a model instead. */
    private boolean searchToConflict() {
        int conflict = problem.propagator.propagate();
        while (conflict == Clauses.NONE) {
            if (problem.unassigned() == 0) {
                return true;
            }
            if (problem.isOver()) {
                return false;
            }
            decide();
            conflict = problem.propagator.propagate();
        }
        work.conflicts++;
        if (trail.level == 0) {
            problem.refute();
        } else {
            learn(conflict);
        }
        return false;
    }

    private void decide() {
        if (restarts.isDue(modes.isStable())) {
            restart();
        }
        work.decisions++;
        trail.decide(phases.literal(order.best(), modes.isStable()));
    }

    private void learn(int conflict) {
        int jump = analyzer.analyze(conflict, modes.isStable());
        order.bump(analyzer.involved);
        if (modes.isStable()) {
            phases.reached(trail.sizeAt(trail.level - 1));
        } else {
            restarts.learned(analyzer.glue);
        }
        backtrack(jump);
        int clause = problem.derive(analyzer.learned, true);
        if (clause != Clauses.NONE) {
            problem.clauses.setGlue(clause, analyzer.glue);
            problem.clauses.setLife(clause, Reducer.lifeFor(analyzer.glue) - 1);
            problem.propagator.watch(clause);
            trail.assign(analyzer.learned.get(0), clause);
        }
    }

    /** Keeps the decisions that would only be made again. */
    private void restart() {
        work.restarts++;
        restarts.restarted();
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
