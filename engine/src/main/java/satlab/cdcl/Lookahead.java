package satlab.cdcl;

import static satlab.cdcl.Literals.NONE;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.positive;
import static satlab.cdcl.Trail.OPEN;

/**
 * A second solver, for small formulas with no structure to learn from, such as random 3-SAT. It learns nothing and
 * backtracks plainly, but before each decision it tries the promising variables both ways: a value that fails is ruled
 * out, and the variable that shortens most clauses on both sides is chosen. That makes its tree very small.
 *
 * <p>It takes turns with the search, and knows which share of its tree is done, so it can tell when it is hopeless.
 */
final class Lookahead {
    /** Beyond this, its tree is too large however well it chooses. */
    static final int MAX_VARIABLES = 700;

    private static final int MIN_CANDIDATES = 10;
    private static final float TRIGGER_DECAY = 0.9f;

    private final Problem problem;
    private final TernaryFormula formula;

    /** The negated assumptions, one for each level: the clause that is proved when they lead to a conflict. */
    private final IntList clause = new IntList();

    // By level: how many literals were assigned and how many were forced before it, and the state of its lists.
    private final int[] assignedBefore;
    private final int[] forcedBefore;
    private final int[][] ends;

    /** The literals that were forced because their complement failed. Each has a clause in the proof. */
    private final IntList forced = new IntList();

    /** By level, the share of the whole tree that it still stands for. */
    private final double[] shares;

    private final Sorter sorter = new Sorter();
    private final IntList candidates = new IntList();
    private final float[] gains;
    private double done;
    private long spent;

    /** The gain above which a probe looks one step further. It adapts to how often that pays. */
    private float trigger;

    /** The problem must be tidy and not yet simplified, with at most three literals in an essential clause. */
    Lookahead(Problem problem) {
        this.problem = problem;
        formula = new TernaryFormula(problem);
        assignedBefore = new int[problem.variables + 1];
        forcedBefore = new int[problem.variables + 1];
        ends = new int[problem.variables + 1][];
        shares = new double[problem.variables + 1];
        shares[0] = 1;
        gains = new float[2 * problem.variables];
    }

    /** Returns the ticks that the rest of the tree would take at the pace so far. */
    double ticksToGo() {
        return spent == 0 ? 0 : (double) spent * (1 - done) / done;
    }

    /** Carries on for about {@code budget} ticks. Returns whether {@link #values} is now a model. */
    boolean run(long budget) {
        long start = problem.work.ticks;
        while (problem.mayWork(start + budget)) {
            formula.narrow();
            if (formula.open.size == 0) {
                problem.work.count(Technique.LOOKAHEAD_MODEL);
                return true;
            }
            branch();
        }
        spent += problem.work.ticks - start;
        return false;
    }

    /** By literal, as in {@link Trail#values}. An open variable may have either value. */
    byte[] values() {
        return formula.values;
    }

    private void branch() {
        selectCandidates();
        if (!probeCandidates()) {
            backtrack();
            return;
        }
        int decision = bestCandidate();
        if (decision != NONE) {
            int level = clause.size;
            if (ends[level] == null) {
                ends[level] = new int[formula.ends.length];
            }
            System.arraycopy(formula.ends, 0, ends[level], 0, formula.ends.length);
            shares[level] /= 2;
            shares[level + 1] = shares[level];
            if (!assume(decision)) {
                backtrack();
            }
        }
    }

    /** Leaves levels until the other side of a decision does not fail at once. */
    private void backtrack() {
        do {
            done += shares[clause.size];
            if (clause.size == 0) {
                problem.work.count(Technique.LOOKAHEAD_REFUTATION);
                problem.refute();
                return;
            }
            System.arraycopy(ends[clause.size - 1], 0, formula.ends, 0, formula.ends.length);
        } while (!reverse());
    }

    /** Probing is the cost, so only the fifth of the variables that weigh most on both sides is probed. */
    private void selectCandidates() {
        for (int i = 0; i < formula.open.size; i++) {
            int literal = positive(formula.open.get(i));
            // The bits of positive floats are in the same order as the floats; the top ones are precise enough.
            float rank = formula.weights[literal] * formula.weights[not(literal)];
            sorter.add(-(Float.floatToRawIntBits(rank) >> 20), literal);
        }
        candidates.clear();
        sorter.drainTo(candidates);
        candidates.size = Math.min(candidates.size, Math.max(MIN_CANDIDATES, candidates.size / 5));
    }

    /** Goes round the candidates until none fails any more. Returns false if the level itself has failed. */
    private boolean probeCandidates() {
        trigger *= TRIGGER_DECAY;
        int count = 2 * candidates.size;
        for (int i = 0, quiet = 0; quiet < count; i = (i + 1) % count, quiet++) {
            int literal = candidate(i);
            if (formula.values[literal] == OPEN) {
                if (survives(literal)) {
                    retract();
                } else if (reverse()) {
                    quiet = 0;
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    /** Assumes a literal. If it makes many binary clauses, a second assumption is likely to fail both ways. */
    private boolean survives(int literal) {
        if (!assume(literal)) {
            return false;
        }
        float gain = formula.gain;
        gains[literal] = gain;
        if (gain > trigger) {
            for (int i = 0; i < 2 * candidates.size; i++) {
                if (formula.values[candidate(i)] == OPEN) {
                    if (assume(candidate(i))) {
                        retract();
                    } else if (!reverse()) {
                        return false;
                    }
                }
            }
            trigger = gain;
        }
        return true;
    }

    private int candidate(int index) {
        return candidates.get(index >> 1) ^ (index & 1);
    }

    /** The product favours an even split. The side that constrains less goes first: it is likelier to hold a model. */
    private int bestCandidate() {
        int best = NONE;
        float most = 0;
        for (int i = 0; i < candidates.size; i++) {
            int literal = candidates.get(i);
            float product = (gains[literal] + 0.1f) * (gains[not(literal)] + 0.1f);
            if (formula.values[literal] == OPEN && product > most) {
                most = product;
                best = gains[literal] < gains[not(literal)] ? literal : not(literal);
            }
        }
        return best;
    }

    /** Opens a level. Returns false on a conflict. */
    private boolean assume(int literal) {
        assignedBefore[clause.size] = formula.assigned();
        forcedBefore[clause.size] = forced.size;
        clause.add(not(literal));
        return formula.assign(literal);
    }

    /** Closes the newest level, and takes what was proved under it out of the proof. */
    private void retract() {
        int level = clause.size - 1;
        while (forced.size > forcedBefore[level]) {
            clause.add(forced.pop());
            problem.proof.delete(clause.items, 0, clause.size--);
        }
        formula.undo(assignedBefore[level]);
        clause.size = level;
    }

    /** The newest level has failed: closes it and forces the opposite. Returns false if that is a conflict too. */
    private boolean reverse() {
        int opposite = clause.get(clause.size - 1);
        problem.proof.add(clause);
        retract();
        forced.add(opposite);
        return formula.assign(opposite);
    }
}
