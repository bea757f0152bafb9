package satlab.warmup;

/** A floor tile, which is one of two records. Given: the grader always uses its own copy. */
public sealed interface Tile {
    /** A tile whose sides are all equal. */
    record Square(int side) implements Tile {}

    /** A tile with two lengths. */
    record Oblong(int width, int height) implements Tile {}
}
