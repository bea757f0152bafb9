package satlab.solver;

/** The three colours of {@link ThreeColoring}. Given. */
public enum Color {
    RED,
    GREEN,
    BLUE
}
