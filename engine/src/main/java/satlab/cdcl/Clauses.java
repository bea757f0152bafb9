package satlab.cdcl;

/**
 * All clauses of two or more literals, end to end in one array. A clause is named by the index of its header. With
 * an object for each clause, every visit would cost a second trip to memory, and the garbage collector would scatter
 * them.
 *
 * <pre>
 * | size | glue and flags | resume | literal 0 | literal 1 | ... | size | ...
 * </pre>
 */
final class Clauses {
    /** Stands for "no clause". */
    static final int NONE = -1;

    /** Offset of the place where the last search for a literal to watch ended. */
    static final int RESUME = 2;

    /** Offset of the first literal. */
    static final int HEADER = 3;

    // Flags for the simplifications: two that say "already tried", and one for the definition in use.
    static final int VIVIFIED = 4;
    static final int SUBSUMED_WITH = 8;
    static final int GATE = 16;

    private static final int FLAGS = 1;
    private static final int LEARNED = 1;
    private static final int GARBAGE = 2;
    private static final int LIFE_SHIFT = 6;
    private static final int LIFE = 3 << LIFE_SHIFT;
    private static final int GLUE_SHIFT = 8;
    private static final int MAX_GLUE = 1 << 20;

    /** Adding a clause may replace the array. */
    int[] data;

    /** The clauses fill {@code data[0]} to {@code data[top - 1]}. */
    int top;

    /** How many learned clauses are not garbage. */
    int learned;

    /** How many other clauses are not garbage. These define the problem, so they cannot simply be forgotten. */
    int essential;

    private int firstGarbage = Integer.MAX_VALUE;

    Clauses(int capacity) {
        data = new int[capacity];
    }

    int add(IntList literals, boolean isLearned) {
        int clause = top;
        if (HEADER + literals.size > data.length - top) {
            data = IntList.grown(data, (long) top + HEADER + literals.size);
        }
        data[clause] = literals.size;
        data[clause + FLAGS] = isLearned ? LEARNED : 0;
        System.arraycopy(literals.items, 0, data, clause + HEADER, literals.size);
        top += HEADER + literals.size;
        if (isLearned) {
            learned++;
        } else {
            essential++;
        }
        return clause;
    }

    int size(int clause) {
        return data[clause];
    }

    /** Returns the index in {@link #data} of the first literal. */
    static int start(int clause) {
        return clause + HEADER;
    }

    /** Returns the index after the last literal, which is also the next clause. */
    int end(int clause) {
        return clause + HEADER + data[clause];
    }

    int literal(int clause, int index) {
        return data[clause + HEADER + index];
    }

    /** Given one literal of a binary clause, returns the other. */
    int other(int clause, int literal) {
        return data[clause + HEADER] ^ data[clause + HEADER + 1] ^ literal;
    }

    boolean isLearned(int clause) {
        return (data[clause + FLAGS] & LEARNED) != 0;
    }

    boolean isGarbage(int clause) {
        return (data[clause + FLAGS] & GARBAGE) != 0;
    }

    /** Tells whether the clause is neither learned nor garbage. */
    boolean isEssential(int clause) {
        return (data[clause + FLAGS] & (LEARNED | GARBAGE)) == 0;
    }

    /** The clause stays in place, to be skipped, until {@link #compact}. */
    void markGarbage(int clause) {
        data[clause + FLAGS] |= GARBAGE;
        firstGarbage = Math.min(firstGarbage, clause);
        if (isLearned(clause)) {
            learned--;
        } else {
            essential--;
        }
    }

    boolean has(int clause, int flag) {
        return (data[clause + FLAGS] & flag) != 0;
    }

    void set(int clause, int flag) {
        data[clause + FLAGS] |= flag;
    }

    void unset(int clause, int flag) {
        data[clause + FLAGS] &= ~flag;
    }

    /**
     * Returns a word with bit {@code v % 32} set for each variable v of the clause, which rules out most subset tests
     * at a glance. It takes the place of {@link #RESUME} while nothing is watched.
     */
    int signature(int clause) {
        return data[clause + RESUME];
    }

    void setSignature(int clause, int signature) {
        data[clause + RESUME] = signature;
    }

    /** Returns the fewest decision levels that a learned clause has been seen to span. Low glue predicts use. */
    int glue(int clause) {
        return data[clause + FLAGS] >>> GLUE_SHIFT;
    }

    void setGlue(int clause, int glue) {
        int flags = data[clause + FLAGS] & ((1 << GLUE_SHIFT) - 1);
        data[clause + FLAGS] = flags | (Math.min(glue, MAX_GLUE) << GLUE_SHIFT);
    }

    /** Returns how many reductions (0 to 3) a learned clause will survive without being used again. */
    int life(int clause) {
        return (data[clause + FLAGS] & LIFE) >> LIFE_SHIFT;
    }

    void setLife(int clause, int life) {
        data[clause + FLAGS] = (data[clause + FLAGS] & ~LIFE) | (life << LIFE_SHIFT);
    }

    /** Returns the first clause that is garbage, or {@link #top} if none is. */
    int firstGarbage() {
        return Math.min(firstGarbage, top);
    }

    /** Closes the gaps that garbage leaves. This renames the clauses after the first gap, so their watches go stale. */
    void compact() {
        int kept = firstGarbage();
        int clause = kept;
        firstGarbage = Integer.MAX_VALUE;
        while (clause < top) {
            int next = end(clause);
            if (!isGarbage(clause)) {
                if (kept != clause) {
                    System.arraycopy(data, clause, data, kept, next - clause);
                }
                kept += next - clause;
            }
            clause = next;
        }
        top = kept;
    }
}
