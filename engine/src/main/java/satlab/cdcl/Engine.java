package satlab.cdcl;

import java.io.OutputStream;
import java.util.function.Predicate;

/**
 * One formula being solved: it alternates the search with its helpers. None of them runs, or is even made, until the
 * search has been going for a while, since most formulas that people write are solved by then.
 */
final class Engine {
    /** The unit of every schedule, in conflicts. */
    static final int USUAL_PACE = 1000;

    /** A lookahead that expects to need more ticks than this, which are minutes, gets only short turns. */
    private static final double HOPELESS = 3e10;

    // In ticks for each conflict of the pace.
    private static final long FIRST_WALK = 500;
    private static final long SLOW_GOING = 500;

    private final int pace;
    private final Numbering numbering;
    private final Problem problem;
    private final Loader loader;
    private final Search search;
    private final Reducer reducer;
    private final Turn lookaheadTurn;
    private final Turn simplifierTurn;
    private final Turn vivifierTurn;
    private final Turn walkerTurn;
    private Lookahead lookahead;
    private Simplifier simplifier;
    private Vivifier vivifier;
    private boolean walked;
    private Model model;

    Engine(IntList input, int highest, OutputStream drat, int pace) {
        this.pace = pace;
        numbering = new Numbering(input, highest);
        int spare = Math.min(Math.min(numbering.count(), input.size / 16), Integer.MAX_VALUE - highest);
        problem = new Problem(numbering.count(), spare, input.size, new Proof(drat, numbering), pace);
        loader = new Loader(input, numbering, problem);
        search = new Search(problem, pace);
        reducer = new Reducer(problem, pace);
        lookaheadTurn = new Turn(problem, pace, pace, 0, 0);
        simplifierTurn = new Turn(problem, pace, pace, 4L * pace, 4L * pace);
        vivifierTurn = new Turn(problem, pace, 3L * pace, 2L * pace, pace / 20);
        walkerTurn = new Turn(problem, pace, pace, 2L * pace, 2L * pace);
    }

    Answer solve(Predicate<Statistics> keepGoing) {
        problem.obey(keepGoing);
        loader.load();
        while (model == null && !problem.isOver()) {
            step();
        }
        problem.proof.flush();
        if (model != null) {
            return new Answer.Satisfiable(model);
        }
        return problem.refuted ? new Answer.Unsatisfiable() : new Answer.Unknown();
    }

    Statistics statistics() {
        return problem.statistics();
    }

    long successes(Technique technique) {
        return problem.work.successes(technique);
    }

    /** The search pauses only for a reduction, or if it is stopped, and each helper leaves the problem tidy. */
    private void step() {
        if (search.run(reducer)) {
            boolean[] values = values(problem.trail.values);
            problem.extension.extend(values);
            model = new Model(numbering, values);
            return;
        }
        if (problem.isOver()) {
            return;
        }
        reducer.reduce();
        help();
    }

    private void help() {
        if (isNow(lookaheadTurn.isDue() && loader.uniformSize() == 3 && numbering.count() <= Lookahead.MAX_VARIABLES)) {
            lookAhead(lookaheadTurn.take());
        }
        if (isNow(simplifierTurn.isDue() || isSlowGoing())) {
            simplifier = simplifier == null ? new Simplifier(problem, pace) : simplifier;
            simplifier.run(simplifierTurn.take());
            search.refill();
        }
        if (isNow(vivifierTurn.isDue())) {
            vivifier = vivifier == null ? new Vivifier(problem) : vivifier;
            vivifier.run(vivifierTurn.take() / 6);
        }
        if (isNow(walkerTurn.isDue())) {
            walk(walkerTurn.take());
        }
    }

    /** In a large formula conflicts are dear, so the first simplification does not wait for its count of them. */
    private boolean isSlowGoing() {
        return simplifier == null
                && numbering.count() > Lookahead.MAX_VARIABLES
                && problem.work.searchTicks >= SLOW_GOING * pace
                && simplifierTurn.hasSearched(1);
    }

    /** Tells whether a helper that is due may run, and tidies the problem for it. */
    private boolean isNow(boolean due) {
        if (due && model == null && !problem.isOver() && problem.hasNewUnits()) {
            problem.tidy();
        }
        return due && model == null && !problem.isOver();
    }

    /** Its first turn comes before the simplifier's, so it copies clauses that are still the caller's. */
    private void lookAhead(long searched) {
        lookahead = lookahead == null ? new Lookahead(problem) : lookahead;
        if (lookahead.run(lookahead.ticksToGo() < HOPELESS ? 12 * searched : searched / 4)) {
            model = new Model(numbering, values(lookahead.values()));
        }
    }

    /** Clauses that are all of one size suggest a random formula, where walking is the best hope of a model. */
    private void walk(long searched) {
        long budget = (loader.uniformSize() > 2 ? 2 * searched : searched / 25) + (walked ? 0 : FIRST_WALK * pace);
        walked = true;
        boolean stable = search.modes.isStable();
        boolean[] values = (stable ? search.phases.target : search.phases.saved).clone();
        // The focused search keeps its phases, unless these are a model, which it will then reach without conflict.
        if (new Walker(problem, values).run(budget) || stable) {
            search.phases.adopt(values);
        }
    }

    private boolean[] values(byte[] byLiteral) {
        boolean[] values = new boolean[problem.variables];
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = byLiteral[Literals.positive(variable)] == Trail.TRUE;
        }
        return values;
    }
}
