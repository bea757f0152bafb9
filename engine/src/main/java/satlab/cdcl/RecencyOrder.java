package satlab.cdcl;

import static satlab.cdcl.Literals.NONE;

/**
 * Orders variables by their last conflict (move to front, VMTF). It follows the search closely and needs no heap.
 *
 * <p>Invariant: stamps rise along the queue, and no variable with a higher stamp than the cursor's is active.
 */
final class RecencyOrder implements Order {
    private final Problem problem;
    private final int[] older;
    private final int[] newer;
    private final int[] stamps;
    private final Sorter sorter = new Sorter();
    private int newest;
    private int cursor;

    RecencyOrder(Problem problem) {
        this.problem = problem;
        int variables = problem.variables;
        older = new int[variables];
        newer = new int[variables];
        stamps = new int[variables];
        for (int variable = 0; variable < variables; variable++) {
            older[variable] = variable - 1;
            newer[variable] = variable + 1;
            stamps[variable] = variable;
        }
        newest = variables - 1;
        cursor = newest;
    }

    @Override
    public int best() {
        int variable = cursor;
        while (!problem.isActive(variable)) {
            variable = older[variable];
        }
        cursor = variable;
        return variable;
    }

    @Override
    public void bump(IntList variables) {
        if (stamps[newest] > Integer.MAX_VALUE - variables.size) {
            restamp();
        }
        // Moving the oldest first keeps the order among them, which is all the memory that this queue has.
        for (int i = 0; i < variables.size; i++) {
            sorter.add(stamps[variables.get(i)], variables.get(i));
        }
        variables.clear();
        sorter.drainTo(variables);
        for (int i = 0; i < variables.size; i++) {
            moveToFront(variables.get(i));
        }
    }

    private void moveToFront(int variable) {
        if (variable != newest) {
            older[newer[variable]] = older[variable];
            if (older[variable] != NONE) {
                newer[older[variable]] = newer[variable];
            }
            older[variable] = newest;
            newer[newest] = variable;
            stamps[variable] = stamps[newest] + 1;
            newest = variable;
        }
    }

    private void restamp() {
        int stamp = stamps.length;
        for (int variable = newest; variable != NONE; variable = older[variable]) {
            stamps[variable] = --stamp;
        }
    }

    @Override
    public void release(int from) {
        Trail trail = problem.trail;
        for (int i = from; i < trail.size; i++) {
            int variable = Literals.variable(trail.literals[i]);
            if (stamps[variable] > stamps[cursor]) {
                cursor = variable;
            }
        }
    }

    @Override
    public void refill() {
        cursor = newest;
    }

    @Override
    public boolean prefers(int variable, int other) {
        return stamps[variable] > stamps[other];
    }
}
