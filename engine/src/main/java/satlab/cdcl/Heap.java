package satlab.cdcl;

/** A binary heap of variables with the highest score on top. It knows where each one is, so scores can change. */
final class Heap {
    /** By variable. After changing the score of a member, call {@link #raised} or {@link #lowered}. */
    final double[] scores;

    /** The children of slot {@code i} are {@code 2i} and {@code 2i + 1}; slot 0 is not used. */
    private final int[] slots;

    /** By variable; 0 if it is not a member. */
    private final int[] places;

    private int size;

    Heap(int variables) {
        scores = new double[variables];
        slots = new int[variables + 1];
        places = new int[variables];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int variable) {
        return places[variable] != 0;
    }

    int top() {
        return slots[1];
    }

    void add(int variable) {
        if (!contains(variable)) {
            places[variable] = ++size;
            raised(variable);
        }
    }

    int pop() {
        int top = slots[1];
        int last = slots[size--];
        places[top] = 0;
        if (last != top) {
            places[last] = 1;
            lowered(last);
        }
        return top;
    }

    void raised(int variable) {
        int slot = places[variable];
        double score = scores[variable];
        while (slot > 1 && scores[slots[slot >> 1]] < score) {
            put(slots[slot >> 1], slot);
            slot >>= 1;
        }
        put(variable, slot);
    }

    void lowered(int variable) {
        int slot = places[variable];
        double score = scores[variable];
        for (int child = 2 * slot; child <= size; child = 2 * slot) {
            if (child < size && scores[slots[child + 1]] > scores[slots[child]]) {
                child++;
            }
            if (scores[slots[child]] <= score) {
                break;
            }
            put(slots[child], slot);
            slot = child;
        }
        put(variable, slot);
    }

    private void put(int variable, int slot) {
        slots[slot] = variable;
        places[variable] = slot;
    }
}
