package satlab.cdcl;

/**
 * Orders variables by a decaying count of their conflicts (VSIDS). It changes its mind slowly.
 *
 * <p>Invariant: every active variable is in the heap. Others leave only when they reach the top.
 */
final class ActivityOrder implements Order {
    private static final double DECAY = 0.95;
    private static final double TOO_LARGE = 1e150;

    private final Problem problem;
    private final Heap heap;

    /** Letting this grow has the effect of letting every score decay, without touching them. */
    private double increment = 1;

    ActivityOrder(Problem problem) {
        this.problem = problem;
        this.heap = new Heap(problem.variables);
    }

    @Override
    public int best() {
        while (!problem.isActive(heap.top())) {
            heap.pop();
        }
        return heap.top();
    }

    @Override
    public void bump(IntList variables) {
        for (int i = 0; i < variables.size; i++) {
            int variable = variables.get(i);
            heap.scores[variable] += increment;
            if (heap.contains(variable)) {
                heap.raised(variable);
            }
        }
        increment /= DECAY;
        if (increment > TOO_LARGE) {
            for (int variable = 0; variable < heap.scores.length; variable++) {
                heap.scores[variable] /= TOO_LARGE;
            }
            increment /= TOO_LARGE;
        }
    }

    @Override
    public void release(int from) {
        Trail trail = problem.trail;
        for (int i = from; i < trail.size; i++) {
            heap.add(Literals.variable(trail.literals[i]));
        }
    }

    @Override
    public void refill() {
        for (int variable = 0; variable < problem.variables; variable++) {
            if (problem.isActive(variable)) {
                heap.add(variable);
            }
        }
    }

    @Override
    public boolean prefers(int variable, int other) {
        return heap.scores[variable] > heap.scores[other];
    }
}
