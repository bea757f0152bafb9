package satlab.cdcl;

import static satlab.cdcl.Literals.isPositive;
import static satlab.cdcl.Literals.variable;

/**
 * Chooses the value, or phase, of a decision. Giving a variable the value it last had brings back the parts of the
 * problem that were already solved when a backjump undid them.
 */
final class Phases {
    /** The last value of each variable. */
    final boolean[] saved;

    /** The values on the longest trail without a conflict: the nearest that the search has come to a model. */
    final boolean[] target;

    private final Trail trail;
    private int targetSize;

    Phases(Problem problem) {
        trail = problem.trail;
        saved = new boolean[problem.variables];
        target = new boolean[problem.variables];
    }

    int literal(int variable, boolean stable) {
        return Literals.literal(variable, stable ? target[variable] : saved[variable]);
    }

    /** Remembers the values on the trail from {@code from} on. */
    void save(int from) {
        copy(from, trail.size, saved);
    }

    /** Takes note that the first {@code size} literals of the trail propagate without conflict. */
    void reached(int size) {
        if (size > targetSize) {
            targetSize = size;
            copy(0, size, target);
        }
    }

    /** Takes over an assignment that was found elsewhere. */
    void adopt(boolean[] values) {
        System.arraycopy(values, 0, saved, 0, saved.length);
        System.arraycopy(values, 0, target, 0, saved.length);
        lower();
    }

    /** Keeps aiming at the target, but lets any trail replace it. */
    void lower() {
        targetSize = 0;
    }

    private void copy(int from, int to, boolean[] phases) {
        for (int i = from; i < to; i++) {
            phases[variable(trail.literals[i])] = isPositive(trail.literals[i]);
        }
    }
}
