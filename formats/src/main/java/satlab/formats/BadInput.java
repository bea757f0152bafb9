package satlab.formats;

import org.apiguardian.api.API;

/** A fault in what the user supplied. Its message is the whole story: it is shown without a stack trace. */
@API(status = API.Status.STABLE)
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message);
    }

    /** Names the place of the fault, in the form that editors and terminals turn into a link. */
    public BadInput(String file, long line, String problem) {
        this(file + ":" + line + ": " + problem);
    }
}
