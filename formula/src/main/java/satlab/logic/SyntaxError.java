package satlab.logic;

/** Text that is not a formula. Given. */
public final class SyntaxError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final String problem;

    SyntaxError(int line, int column, String problem) {
        super("line " + line + ", column " + column + ": " + problem);
        this.line = line;
        this.column = column;
        this.problem = problem;
    }

    /** Returns the line of the fault, counting from 1. */
    public int line() {
        return line;
    }

    /** Returns the column of the fault, counting characters from 1. */
    public int column() {
        return column;
    }

    /** Returns what is wrong, without the place. */
    public String problem() {
        return problem;
    }
}
