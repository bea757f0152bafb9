package satlab.grader.meter;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The last call of a submitted method that makes a set from a formula. Many solutions make that call again for every
 * literal. A repeated call is charged the steps that the first took, and is not run. Instrumented code calls this.
 */
@API(status = API.Status.INTERNAL)
public final class Memo {
    /** Ends the name of a method that looks here before it calls the one of that name. */
    public static final String SUFFIX = "-again";

    // Fewer are quicker to take than to look up.
    private static final long FEWEST_STEPS = 300;

    private static final Map<String, Memo> LAST = new HashMap<>();
    private static long disturbances;

    private final Object argument;
    private final long disturbancesBefore = disturbances;
    private final long stepsBefore = Meter.steps();
    private Object result;
    private long steps;
    private boolean repeatable;

    private Memo(Object argument) {
        this.argument = argument;
    }

    /** Notes something that makes the running call unrepeatable, such as printing or the use of a static field. */
    public static void disturb() {
        disturbances++;
    }

    /** Opens a call. If it has a {@link #result} already, it has been paid for. */
    public static Memo of(Object argument, String method) {
        Memo last = LAST.get(method);
        if (last != null && last.repeatable && Meter.affords(last.steps) && Trees.alike(last.argument, argument)) {
            Meter.owe(last.steps - 1);
            Meter.tick();
            return last;
        }
        Memo call = new Memo(argument);
        LAST.put(method, call);
        return call;
    }

    /** Returns null until the call has been made. */
    public Object result() {
        return result;
    }

    /** Closes a call that had to be made. */
    public void keep(Object made) {
        result = made;
        steps = Meter.steps() - stepsBefore;
        repeatable = made != null && steps >= FEWEST_STEPS && disturbances == disturbancesBefore;
    }

    /** Lets go of what the last case made. */
    static void forget() {
        LAST.clear();
    }
}
