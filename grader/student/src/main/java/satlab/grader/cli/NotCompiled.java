package satlab.grader.cli;

import org.apiguardian.api.API;

/** What {@code repl} throws on reaching a method that it could not compile. It is public for jshell's sake alone. */
@API(status = API.Status.MAINTAINED)
public final class NotCompiled extends Error {
    private static final long serialVersionUID = 1L;

    private NotCompiled(String message) {
        super(message);
    }

    /** Takes the place of the meter's method of this name. */
    public static Error notCompiled(String why, String file, int line) {
        return new NotCompiled(file + (line > 0 ? ":" + line : "") + " does not compile: " + why);
    }

    /** Takes the place of the meter's method of this name. */
    public static Error missing(String why, String file, int line) {
        return new NotCompiled(file + " is not in this checkout");
    }
}
