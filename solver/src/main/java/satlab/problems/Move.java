package satlab.problems;

/**
 * Lifting a block that has nothing on it, and putting it somewhere else. Given.
 *
 * @param onto another block that has nothing on it, or {@link Puzzle#TABLE}, which always has room
 */
public record Move(int block, int onto) {
    @Override
    public String toString() {
        return block + " onto " + (onto == Puzzle.TABLE ? "table" : String.valueOf(onto));
    }
}
