package satlab.problems;

/** A puzzle with a number of time steps, each long enough for one move. Given. */
public record Horizon(Puzzle puzzle, int steps) {
    public Horizon {
        if (steps < 0) {
            throw new IllegalArgumentException("there cannot be " + steps + " steps");
        }
    }
}
