package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

/**
 * The literals that are true now, oldest first: stage 3's history, without a copy of the formula at each step. Each
 * decision opens a level. Level 0, the root, holds what is true in every model.
 *
 * <p>Invariant: above the root, a literal is a decision or has a reason, a clause whose other literals were all false
 * earlier on the trail.
 */
final class Trail {
    static final byte TRUE = 1;
    static final byte FALSE = -1;
    static final byte OPEN = 0;

    /** By literal rather than by variable, so that the hottest test in the engine is one load. */
    final byte[] values;

    // By variable, and meaningful only while it has a value.
    final int[] levels;
    final int[] reasons;
    final int[] positions;

    final int[] literals;
    int size;

    /** The consequences of the literals before this index have been drawn. */
    int propagated;

    int level;

    /** Where each level starts; its decision is there. */
    private final int[] starts;

    Trail(int variables) {
        values = new byte[2 * variables];
        levels = new int[variables];
        reasons = new int[variables];
        positions = new int[variables];
        literals = new int[variables];
        starts = new int[variables + 1];
    }

    void assign(int literal, int reason) {
        int variable = variable(literal);
        values[literal] = TRUE;
        values[not(literal)] = FALSE;
        levels[variable] = level;
        reasons[variable] = reason;
        positions[variable] = size;
        literals[size++] = literal;
    }

    void decide(int literal) {
        starts[++level] = size;
        assign(literal, Clauses.NONE);
    }

    boolean isOpen(int variable) {
        return values[Literals.positive(variable)] == OPEN;
    }

    /** Returns the decision of a level above the root. */
    int decision(int ofLevel) {
        return literals[starts[ofLevel]];
    }

    /** Returns how many literals are at {@code ofLevel} or below. */
    int sizeAt(int ofLevel) {
        return ofLevel < level ? starts[ofLevel + 1] : size;
    }

    /** Undoes every level above {@code target}. Watches need no repair, which is why this is cheap. */
    void backtrack(int target) {
        if (target < level) {
            int keep = starts[target + 1];
            for (int i = keep; i < size; i++) {
                values[literals[i]] = OPEN;
                values[not(literals[i])] = OPEN;
            }
            size = keep;
            propagated = keep;
            level = target;
        }
    }
}
