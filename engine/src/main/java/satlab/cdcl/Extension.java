package satlab.cdcl;

import static satlab.cdcl.Literals.isPositive;
import static satlab.cdcl.Literals.variable;

/**
 * Turns a model of the simplified formula into one of the input. Each clause that left with a retired variable is
 * kept here, with that variable's literal as its witness. Going through them newest first, and making the witness
 * true wherever the clause is false, never breaks a clause that was already passed.
 */
final class Extension {
    /** For each clause: its literals, then how many they are, then the witness. */
    private final IntList stack = new IntList();

    void push(int witness, int[] literals, int from, int to) {
        stack.addAll(literals, from, to);
        stack.add(to - from);
        stack.add(witness);
    }

    void extend(boolean[] values) {
        int end = stack.size;
        while (end > 0) {
            int witness = stack.get(end - 1);
            int start = end - 2 - stack.get(end - 2);
            if (!holds(start, end - 2, values)) {
                values[variable(witness)] = isPositive(witness);
            }
            end = start;
        }
    }

    private boolean holds(int from, int to, boolean[] values) {
        for (int i = from; i < to; i++) {
            if (values[variable(stack.get(i))] == isPositive(stack.get(i))) {
                return true;
            }
        }
        return false;
    }
}
