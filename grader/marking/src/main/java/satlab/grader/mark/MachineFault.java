package satlab.grader.mark;

import org.apiguardian.api.API;

/**
 * The machine, and not the submission, is why there is no mark: a worker was killed, say, or could not start. Never
 * store it as a result, since marking again may succeed. The {@link Grader} that threw it can still be used.
 */
@API(status = API.Status.STABLE)
public final class MachineFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that is fit to show, and that says what to do. */
    public MachineFault(String message, Throwable cause) {
        super(message, cause);
    }
}
