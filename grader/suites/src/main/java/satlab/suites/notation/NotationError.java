package satlab.suites.notation;

import org.apiguardian.api.API;

/** Text that is not in the notation. */
@API(status = API.Status.INTERNAL)
public final class NotationError extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int column;
    private final String problem;
    private final String suggestion;

    NotationError(int column, String problem, String suggestion) {
        super("column " + column + ": " + problem + "; " + suggestion);
        this.column = column;
        this.problem = problem;
        this.suggestion = suggestion;
    }

    /** Returns where the fault is in the text that was read, counting characters from 1. */
    public int column() {
        return column;
    }

    /** Says what is wrong, without the place. */
    public String problem() {
        return problem;
    }

    /** Says what to write instead. */
    public String suggestion() {
        return suggestion;
    }
}
