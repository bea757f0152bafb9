package satlab.tools.logic;

import java.util.Arrays;
import java.util.List;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;

/**
 * A second opinion on "no model", for a formula whose truth table is too long to read. It sees the formula as a circuit
 * whose output is true, spreads the values that each gate's table forces, and tries both values of an input when none
 * is forced. It makes no clauses, so it shares no fault with the conversion or the engine.
 */
final class CaseAnalysis {
    /** How the analysis ended. */
    enum Finding {
        MODEL,
        NO_MODEL,
        GAVE_UP
    }

    // A wire's state is the set of values that it may still take.
    private static final byte FALSE = 1;
    private static final byte TRUE = 2;
    private static final byte EITHER = 3;

    // Wires 1 to inputs are the atoms. Every later wire is the output of a gate, whose operand k is operands[2w + k].
    private final int inputs;
    private final byte[] tables;
    private final int[] operands;
    private final int output;

    // The entries of operands that read one wire form a linked list, which 0 ends.
    private final int[] firstReader;
    private final int[] nextReader;

    private final byte[] states;
    private final int[] fixed;
    private int fixedCount;
    private int spread;
    private long visits;

    /** Takes a formula whose variables are among 1 to {@code inputs}. */
    CaseAnalysis(Prop formula, int inputs) {
        this.inputs = inputs;
        List<Prop> nodes = Trees.nodes(formula);
        int wires = inputs
                + 1
                + (int) nodes.stream()
                        .filter(node -> !(node instanceof Prop.Variable))
                        .count();
        tables = new byte[wires];
        operands = new int[2 * wires];
        firstReader = new int[wires];
        nextReader = new int[2 * wires];
        states = new byte[wires];
        fixed = new int[wires];
        Arrays.fill(states, EITHER);
        output = connect(nodes);
    }

    /** Searches until it knows, or has looked at gates so many times. */
    Finding run(long mostVisits) {
        int[] untried = new int[inputs];
        int depth = 0;
        int next = 1;
        // Constants read wire 0, so fixing it makes them all speak.
        boolean consistent = narrow(0, FALSE) && narrow(output, TRUE);
        while (visits < mostVisits) {
            if (consistent && spread()) {
                while (next <= inputs && states[next] != EITHER) {
                    next++;
                    visits++;
                }
                if (next > inputs) {
                    return Finding.MODEL;
                }
                untried[depth++] = fixedCount;
                narrow(next, FALSE);
            } else if (depth == 0) {
                return Finding.NO_MODEL;
            } else {
                spread = untried[--depth];
                next = fixed[spread];
                while (fixedCount > spread) {
                    states[fixed[--fixedCount]] = EITHER;
                }
                consistent = narrow(next, TRUE);
            }
        }
        return Finding.GAVE_UP;
    }

    private int connect(List<Prop> nodes) {
        int[] stack = new int[nodes.size()];
        int top = 0;
        int gate = inputs;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Prop node = nodes.get(i);
            if (node instanceof Prop.Variable variable) {
                stack[top++] = variable.number();
                continue;
            }
            tables[++gate] = (byte) PropTable.gate(node);
            for (int k = 0; k < 2; k++) {
                int wire = k < Trees.operands(node).size() ? stack[--top] : 0;
                operands[2 * gate + k] = wire;
                nextReader[2 * gate + k] = firstReader[wire];
                firstReader[wire] = 2 * gate + k;
            }
            stack[top++] = gate;
        }
        return stack[0];
    }

    private boolean spread() {
        while (spread < fixedCount) {
            int wire = fixed[spread++];
            if (wire > inputs && !visit(wire)) {
                return false;
            }
            for (int reader = firstReader[wire]; reader != 0; reader = nextReader[reader]) {
                if (!visit(reader / 2)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Keeps, on each of a gate's three wires, the values that occur in a row which is still possible. */
    private boolean visit(int gate) {
        visits++;
        int left = operands[2 * gate];
        int right = operands[2 * gate + 1];
        int lefts = 0;
        int rights = 0;
        int outputs = 0;
        for (int row = 0; row < 4; row++) {
            int l = states[left] & (1 << (row / 2));
            int r = states[right] & (1 << (row % 2));
            int o = states[gate] & (1 << ((tables[gate] >> row) & 1));
            if (l != 0 && r != 0 && o != 0) {
                lefts |= l;
                rights |= r;
                outputs |= o;
            }
        }
        return narrow(left, lefts) && narrow(right, rights) && narrow(gate, outputs);
    }

    private boolean narrow(int wire, int values) {
        int kept = states[wire] & values;
        if (kept != 0 && kept != states[wire]) {
            states[wire] = (byte) kept;
            fixed[fixedCount++] = wire;
        }
        return kept != 0;
    }
}
