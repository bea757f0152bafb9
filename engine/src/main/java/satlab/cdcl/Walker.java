package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.isPositive;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

/**
 * Local search (probSAT). It gives every variable a value, then keeps picking a false clause and flipping one of its
 * variables, at random but favouring flips that break few other clauses. It can refute nothing, but it finds some
 * models far sooner than the search, and its best assignment makes good phases. An instance is used once.
 */
final class Walker {
    private static final int MAX_BREAKS = 32;

    private final Problem problem;
    private final Clauses clauses;
    private final boolean[] best;
    private final boolean[] values;

    /** The essential clauses. Below, a clause is its index in this list. */
    private final IntList names = new IntList();

    private final LiteralLists occurrences;
    private final int[] trueCounts;

    /** The xor of each clause's true variables: when only one is true, this is it. */
    private final int[] trueVariables;

    /** For each variable, how many clauses it alone makes true. */
    private final int[] breaks;

    private final IntList broken = new IntList();
    private final int[] placeInBroken;
    private final double[] weights = new double[MAX_BREAKS + 1];

    /** The flips since {@link #best} was brought up to date; copying all values each time would be quadratic. */
    private final IntList flips = new IntList();

    private long random;

    /** Starts from {@code phases} and will leave its best assignment there. The problem must be tidy. */
    Walker(Problem problem, boolean[] phases) {
        this.problem = problem;
        clauses = problem.clauses;
        best = phases;
        values = phases.clone();
        occurrences = new LiteralLists(problem.variables);
        trueCounts = new int[clauses.essential];
        trueVariables = new int[clauses.essential];
        placeInBroken = new int[clauses.essential];
        breaks = new int[problem.variables];
        random = problem.work.ticks;
    }

    /** Returns whether it found a model. */
    boolean run(long budget) {
        long limit = problem.work.ticks + budget;
        long literals = 0;
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if (problem.isOver()) {
                return false;
            }
            if (clauses.isEssential(clause)) {
                connect(clause);
                literals += clauses.size(clause);
            }
        }
        weigh((double) literals / Math.max(1, names.size));
        int fewest = broken.size;
        while (fewest > 0 && problem.mayWork(limit)) {
            flip(pick(names.get(broken.get((int) (nextRandom() * broken.size)))));
            if (broken.size < fewest) {
                fewest = broken.size;
                keepAsBest();
            }
        }
        if (fewest == 0) {
            problem.work.count(Technique.WALK_MODEL);
        }
        return fewest == 0;
    }

    private void connect(int clause) {
        int index = names.size;
        names.add(clause);
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = clauses.data[i];
            occurrences.add(literal, index);
            if (values[variable(literal)] == isPositive(literal)) {
                trueCounts[index]++;
                trueVariables[index] ^= variable(literal);
            }
        }
        problem.work.ticks += clauses.size(clause);
        if (trueCounts[index] == 0) {
            addBroken(index);
        } else if (trueCounts[index] == 1) {
            breaks[trueVariables[index]]++;
        }
    }

    /** Longer clauses offer more flips to choose from, so they call for a greedier choice. */
    private void weigh(double meanSize) {
        double base = Math.min(7, Math.max(2, 2.5 + 0.6 * (meanSize - 3)));
        weights[0] = 1;
        for (int i = 1; i <= MAX_BREAKS; i++) {
            weights[i] = weights[i - 1] / base;
        }
    }

    private int pick(int clause) {
        int last = clauses.end(clause) - 1;
        double total = 0;
        for (int i = Clauses.start(clause); i <= last; i++) {
            total += weight(clauses.data[i]);
        }
        double point = nextRandom() * total;
        int i = Clauses.start(clause);
        for (; i < last; i++) {
            point -= weight(clauses.data[i]);
            if (point < 0) {
                break;
            }
        }
        problem.work.ticks += clauses.size(clause);
        return clauses.data[i];
    }

    private double weight(int literal) {
        return weights[Math.min(MAX_BREAKS, breaks[variable(literal)])];
    }

    /** Makes a false literal true. */
    private void flip(int literal) {
        int variable = variable(literal);
        values[variable] = isPositive(literal);
        if (flips.size <= values.length) {
            flips.add(variable);
        }
        int[] gaining = occurrences.lists[literal];
        for (int i = FIRST; i < gaining[0]; i++) {
            int index = gaining[i];
            if (++trueCounts[index] == 1) {
                removeBroken(index);
                breaks[variable]++;
            } else if (trueCounts[index] == 2) {
                breaks[trueVariables[index]]--;
            }
            trueVariables[index] ^= variable;
        }
        int[] losing = occurrences.lists[not(literal)];
        for (int i = FIRST; i < losing[0]; i++) {
            int index = losing[i];
            trueVariables[index] ^= variable;
            if (--trueCounts[index] == 0) {
                addBroken(index);
                breaks[variable]--;
            } else if (trueCounts[index] == 1) {
                breaks[trueVariables[index]]++;
            }
        }
        problem.work.ticks += (gaining[0] + losing[0]) >> 1;
    }

    private void keepAsBest() {
        if (flips.size > values.length) {
            System.arraycopy(values, 0, best, 0, values.length);
            flips.clear();
        }
        while (flips.size > 0) {
            int variable = flips.pop();
            best[variable] = values[variable];
        }
    }

    private void addBroken(int index) {
        placeInBroken[index] = broken.size;
        broken.add(index);
    }

    private void removeBroken(int index) {
        int last = broken.pop();
        broken.items[placeInBroken[index]] = last;
        placeInBroken[last] = placeInBroken[index];
    }

    /** Returns a number from 0 up to 1, by a linear congruential generator, whose high bits are the good ones. */
    private double nextRandom() {
        random = random * 6364136223846793005L + 1442695040888963407L;
        return (random >>> 11) * 0x1p-53;
    }
}
