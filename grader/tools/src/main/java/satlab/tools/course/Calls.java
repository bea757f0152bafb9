package satlab.tools.course;

import java.util.Set;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;

/** Where rewritten exercises report. Each class loader has its own copy, so runs in one JVM do not meet. */
@API(status = API.Status.MAINTAINED)
public final class Calls {
    /** The exercises that report their calls. */
    static final Set<String> OBSERVED = Set.of(
            "satisfiesFormula",
            "decide",
            "processPureLiterals",
            "processUnitClauses",
            "backtrackToUnitClause",
            "resolve",
            "learn");

    private static final Listener NOBODY = new Listener() {};

    private static volatile Listener listener = NOBODY;

    private Calls() {}

    /** Does some work, {@linkplain Course#guard guarded}, while a listener hears of its calls. */
    public static <T> T watch(Listener watcher, Callable<T> work) throws Exception {
        listener = watcher;
        try {
            return Course.guard(work);
        } finally {
            listener = NOBODY;
        }
    }

    /** For rewritten code: an exercise starts. */
    public static void entered(String exercise, Object[] arguments) {
        listener.entered(exercise, arguments);
    }

    /** For rewritten code: the innermost exercise returns. */
    public static void returned(Object result) {
        listener.returned(result);
    }

    /** For rewritten code: the innermost exercise throws. */
    public static void threw() {
        listener.threw();
    }

    /** For rewritten code, at each call and each turn of a loop: ends the work if its thread was interrupted. */
    public static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Stopped();
        }
    }

    /** For rewritten code, in place of a call that would end the JVM before the command has said anything. */
    @SuppressWarnings("DoNotCallSuggester") // Only bytecode calls it.
    public static void exited() {
        throw new UnsupportedOperationException("an exercise must not end the program");
    }

    /** Hears of calls, on the thread that makes them. Each entry is matched by one return or throw. */
    public interface Listener {
        /** An exercise starts. */
        default void entered(String exercise, Object[] arguments) {}

        /** The innermost exercise returns. */
        default void returned(Object result) {}

        /** The innermost exercise throws. */
        default void threw() {}
    }

    /** An error, so that a student's {@code catch (Exception e)} lets it pass. */
    private static final class Stopped extends Error {
        private static final long serialVersionUID = 1L;
    }
}
