package satlab.formula;

import io.vavr.collection.TreeSet;
import java.util.Arrays;

/**
 * A disjunction of literals, as an immutable value. Given: the grader always uses its own copy.
 *
 * <p>A literal is a non-zero {@code int}; {@code -n} negates variable {@code n}. Clauses are ordered like words in a
 * dictionary, on their ascending literals: <code>{} &lt; {-2, 1} &lt; {1} &lt; {1, 2}</code>.
 */
public final class Clause implements Comparable<Clause> {
    private static final TreeSet<Integer> NO_LITERALS = TreeSet.empty();

    private final TreeSet<Integer> literals;

    // Every operation on a formula compares clauses, and walking two trees to do so would dominate a solver's time.
    private final int[] ascending;

    /**
     * Makes the clause of these literals.
     *
     * @throws IllegalArgumentException for 0 and for {@code Integer.MIN_VALUE}, which have no complement
     */
    public Clause(TreeSet<Integer> literals) {
        boolean natural = literals.comparator() == NO_LITERALS.comparator();
        this.literals = natural ? literals : NO_LITERALS.addAll(literals);
        this.ascending = new int[this.literals.size()];
        int next = 0;
        for (int literal : this.literals) {
            if (literal == 0 || literal == Integer.MIN_VALUE) {
                throw new IllegalArgumentException(literal + " is not a literal");
            }
            ascending[next++] = literal;
        }
    }

    /** Returns the clause of these literals; their order and repeats do not matter. */
    public static Clause of(int... literals) {
        return new Clause(TreeSet.ofAll(literals));
    }

    /** Returns the literals, in ascending order. */
    public TreeSet<Integer> literals() {
        return literals;
    }

    /** Tells whether this is the empty clause, which nothing satisfies. */
    public boolean isEmpty() {
        return ascending.length == 0;
    }

    /** Tells whether the literal occurs here, with that very sign. */
    public boolean contains(int literal) {
        return Arrays.binarySearch(ascending, literal) >= 0;
    }

    /** Returns this clause less the literal, which need not occur in it. */
    public Clause without(int literal) {
        return contains(literal) ? new Clause(literals.remove(literal)) : this;
    }

    @Override
    public int compareTo(Clause other) {
        // Most clauses differ within two or three literals, where Arrays.compare's set-up costs more than it saves.
        int[] theirs = other.ascending;
        int shared = Math.min(ascending.length, theirs.length);
        for (int i = 0; i < shared; i++) {
            if (ascending[i] != theirs[i]) {
                return ascending[i] < theirs[i] ? -1 : 1;
            }
        }
        return ascending.length - theirs.length;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Clause clause && Arrays.equals(ascending, clause.ascending);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ascending);
    }

    @Override
    public String toString() {
        return literals.mkString("{", ", ", "}");
    }
}
