package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.positive;
import static satlab.cdcl.Trail.FALSE;
import static satlab.cdcl.Trail.OPEN;
import static satlab.cdcl.Trail.TRUE;

import java.util.Arrays;

/**
 * The lookahead's own copy of a formula with at most three literals in a clause, and its own assignment. A literal
 * lists the other two literals of each of its clauses. Unlike watches, that shows every clause that gets shorter.
 */
final class TernaryFormula {
    private static final float BINARY_WEIGHT = 3.5f;
    private static final float LEAST_WEIGHT = 0.1f;
    private static final int ROUNDS = 2;

    final byte[] values;

    /** For each open literal, an estimate of how much making it true constrains the rest; 1 on average. */
    final float[] weights;

    /** The weight of the binary clauses that the last {@link #assign} made. */
    float gain;

    /** The variables that were open at the last {@link #narrow}. */
    final IntList open = new IntList();

    /** For each literal, where the clauses that may still matter end; the rest of its list is known to be true. */
    final int[] ends;

    private final Work work;
    private final LiteralLists others;
    private final int[] trail;
    private final float[] nextWeights;
    private int size;

    /** The problem must be tidy. */
    TernaryFormula(Problem problem) {
        work = problem.work;
        // One more literal, always false, pads the binary clauses.
        int never = 2 * problem.variables;
        values = Arrays.copyOf(problem.trail.values, never + 1);
        values[never] = FALSE;
        weights = new float[never + 1];
        nextWeights = new float[never + 1];
        Arrays.fill(weights, 1);
        others = new LiteralLists(problem.variables);
        trail = new int[problem.variables];
        ends = new int[never];
        Clauses clauses = problem.clauses;
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if (clauses.isEssential(clause)) {
                int a = clauses.literal(clause, 0);
                int b = clauses.literal(clause, 1);
                int c = clauses.size(clause) == 2 ? never : clauses.literal(clause, 2);
                others.add(a, b, c);
                others.add(b, a, c);
                if (c != never) {
                    others.add(c, a, b);
                }
                // A second copy in the proof, since the search may delete the first.
                problem.proof.add(clauses.data, Clauses.start(clause), clauses.end(clause));
            }
        }
        for (int literal = 0; literal < never; literal++) {
            ends[literal] = others.lists[literal][0];
        }
    }

    int assigned() {
        return size;
    }

    /** Makes an open literal true and propagates. Returns false on a conflict. */
    boolean assign(int literal) {
        float sum = 0;
        int head = size;
        push(literal);
        while (head < size) {
            int falsified = not(trail[head++]);
            int[] list = others.lists[falsified];
            int end = ends[falsified];
            work.ticks += 1 + (end >> 2);
            for (int i = FIRST; i < end; i += 2) {
                int a = list[i];
                int b = list[i + 1];
                int total = values[a] + values[b];
                if (total >= OPEN) {
                    // Counts only if both are open. A branch here would be mispredicted half of the time.
                    sum += weights[a] * weights[b] * (~(values[a] | values[b]) & 1);
                } else if (total == FALSE) {
                    // FALSE has every bit set, so this picks the open one.
                    push(a ^ ((a ^ b) & values[a]));
                } else {
                    return false;
                }
            }
        }
        gain = sum;
        return true;
    }

    private void push(int literal) {
        values[literal] = TRUE;
        values[not(literal)] = FALSE;
        trail[size++] = literal;
    }

    /** Keeps only the oldest {@code count} assignments. */
    void undo(int count) {
        while (size > count) {
            int literal = trail[--size];
            values[literal] = OPEN;
            values[not(literal)] = OPEN;
        }
    }

    /** Moves true clauses behind {@link #ends}, then lists the variables of the other clauses and weighs them. */
    void narrow() {
        open.clear();
        for (int literal = 0; literal < ends.length; literal += 2) {
            if (values[literal] == OPEN && narrow(literal) + narrow(not(literal)) > 0) {
                open.add(Literals.variable(literal));
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            reweigh();
        }
    }

    private int narrow(int literal) {
        int[] list = others.lists[literal];
        int end = ends[literal];
        work.ticks += end;
        for (int i = end - 2; i >= FIRST; i -= 2) {
            int a = list[i];
            int b = list[i + 1];
            if (values[a] == TRUE || values[b] == TRUE) {
                end -= 2;
                list[i] = list[end];
                list[i + 1] = list[end + 1];
                list[end] = a;
                list[end + 1] = b;
            }
        }
        ends[literal] = end;
        return end - FIRST;
    }

    /** A literal weighs much if it shortens many clauses whose other literals weigh much. */
    private void reweigh() {
        for (int literal = 0; literal < values.length; literal++) {
            // Giving false literals this weight lets one product serve for binary clauses too.
            weights[literal] = values[literal] == FALSE ? BINARY_WEIGHT : weights[literal];
        }
        float total = 0;
        for (int i = 0; i < open.size; i++) {
            total += weigh(positive(open.get(i))) + weigh(not(positive(open.get(i))));
        }
        float scale = 2 * open.size / total;
        for (int i = 0; i < open.size; i++) {
            int literal = positive(open.get(i));
            weights[literal] = scale * nextWeights[literal];
            weights[not(literal)] = scale * nextWeights[not(literal)];
        }
    }

    private float weigh(int literal) {
        int[] list = others.lists[not(literal)];
        float sum = LEAST_WEIGHT;
        for (int i = FIRST, end = ends[not(literal)]; i < end; i += 2) {
            sum += weights[list[i]] * weights[list[i + 1]];
        }
        nextWeights[literal] = sum;
        return sum;
    }
}
