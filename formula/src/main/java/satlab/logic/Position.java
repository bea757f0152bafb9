package satlab.logic;

import io.vavr.collection.List;
import java.util.Arrays;

/**
 * The way from a formula down to one of its subformulas, as an immutable value. Given.
 *
 * <p>Step 1 enters the left operand, or the only one; step 2 enters the right. In {@code x1 & ~x2}, the position of
 * {@code x2} is {@code 2.1}. Positions are ordered like the sections of a book.
 */
public final class Position implements Comparable<Position> {
    /** The position of the whole formula. */
    public static final Position ROOT = new Position(null, 0, 0);

    // Linked upwards, so that a walk through a deep formula copies nothing.
    private final Position parent;
    private final int step;
    private final int depth;

    private Position(Position parent, int step, int depth) {
        this.parent = parent;
        this.step = step;
        this.depth = depth;
    }

    /** Returns the position that these steps lead to. */
    public static Position of(int... steps) {
        Position position = ROOT;
        for (int step : steps) {
            position = position.child(step);
        }
        return position;
    }

    /** Returns the position of operand 1 or 2 of the subformula here, in constant time. */
    public Position child(int operand) {
        if (operand != 1 && operand != 2) {
            throw new IllegalArgumentException("operands are numbered 1 and 2, not " + operand);
        }
        return new Position(this, operand, depth + 1);
    }

    /** Returns the steps, starting from the root. */
    public List<Integer> steps() {
        return List.ofAll(path());
    }

    @Override
    public int compareTo(Position other) {
        return Arrays.compare(path(), other.path());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Position position && compareTo(position) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(path());
    }

    @Override
    public String toString() {
        return depth == 0 ? "root" : steps().mkString(".");
    }

    private int[] path() {
        int[] path = new int[depth];
        for (Position at = this; at.depth > 0; at = at.parent) {
            path[at.depth - 1] = at.step;
        }
        return path;
    }
}
