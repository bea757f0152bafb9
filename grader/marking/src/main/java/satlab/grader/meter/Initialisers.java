package satlab.grader.meter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/**
 * Runs each static initialiser of a submission on a budget of its own. What stops one is kept, and thrown at whichever
 * code reads its field. Instrumented code calls this.
 */
@API(status = API.Status.MAINTAINED)
public final class Initialisers {
    private static final long STEPS_EACH = 20_000_000;

    // Shared, or many classes would add up to a second budget. A plain initialiser always has enough.
    private static final long STEPS_IN_ALL = 60_000_000;
    private static final long FEWEST_STEPS = 2000;

    private static final int LONGEST_MESSAGE = 300;
    private static final int MOST_NOTES = 10;
    private static final Set<String> UNWRITTEN = Set.of("satlab.formula.Todo", "io.vavr.NotImplementedError");

    private static final Deque<Meter.Account> SUSPENDED = new ArrayDeque<>();
    private static final Set<Note> NOTES = new LinkedHashSet<>();
    private static long left = STEPS_IN_ALL;

    private Initialisers() {}

    /** Starts afresh, for classes that are loaded anew. */
    public static void reset() {
        SUSPENDED.clear();
        NOTES.clear();
        left = STEPS_IN_ALL;
    }

    /** Returns a note for each initialiser that has failed since {@link #reset}. */
    public static List<Note> notes() {
        return List.copyOf(NOTES);
    }

    static boolean running() {
        return !SUSPENDED.isEmpty();
    }

    /** Opens an initialiser. */
    public static void begin() {
        Memo.disturb();
        SUSPENDED.push(Meter.suspend(Math.max(Math.min(left, STEPS_EACH), FEWEST_STEPS)));
    }

    /**
     * Closes an initialiser, and returns what its fields are to throw when they are read, or null.
     *
     * @param thrown what it threw, or null
     * @param fields the names of those that it sets; empty for a statement of a static block that sets none
     */
    public static Stop end(Throwable thrown, String fields, String file, int line) {
        Stop failure = thrown == null && Meter.stop() == null ? null : failure(thrown, fields, new Place(file, line));
        Memo.disturb();
        left -= Meter.restore(SUSPENDED.pop());
        return noted(failure, fields);
    }

    /** Like {@link #end}, for an object's field. That runs on its caller's budget, so running out still stops both. */
    public static Stop endInObject(Throwable thrown, String fields, String file, int line) {
        if (thrown == null && Meter.stop() == null) {
            return null;
        }
        if (Meter.stop() != null && !(Meter.stop() instanceof Stop stop && stop.status() != Status.OVER_BUDGET)) {
            throw Meter.stop();
        }
        Stop failure = failure(thrown, fields, new Place(file, line));
        Meter.forgive();
        return noted(failure, fields);
    }

    /** Stands before each read of a field that has an initialiser, and takes what {@link #end} returned for it. */
    public static void check(Stop failure) {
        if (failure != null) {
            throw Meter.halt(new Stop(failure.status(), failure.getMessage(), failure.place()));
        }
    }

    private static Stop noted(Stop failure, String fields) {
        if (failure != null && NOTES.size() < MOST_NOTES) {
            String cost = fields.isEmpty() ? "; it was skipped" : "; only the exercises that read it fail";
            NOTES.add(new Note(failure.getMessage() + cost, failure.place(), failure.status() == Status.FORBIDDEN));
        }
        return failure;
    }

    private static Stop failure(Throwable thrown, String fields, Place place) {
        String what = fields.isEmpty() ? "a static block failed: " : "the field " + fields + " has no value: ";
        Throwable cause = Meter.stop() == null ? thrown : Meter.stop();
        if (cause instanceof Stop stop) {
            return new Stop(
                    stop.status(), what + stop.getMessage(), stop.place().known() ? stop.place() : place);
        }
        if (cause instanceof OutOfMemoryError) {
            return new Stop(Status.OVER_BUDGET, what + "its initialiser ran out of memory", place);
        }
        if (UNWRITTEN.contains(cause.getClass().getName())) {
            return new Stop(Status.TODO, what + "it needs code that is not written yet", place);
        }
        return new Stop(Status.ERROR, what + "its initialiser threw " + describe(cause), place);
    }

    private static String describe(Throwable thrown) {
        String type = thrown.getClass().getSimpleName();
        try {
            String message = thrown.getMessage();
            return message == null
                    ? type
                    : type + ": " + message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
        } catch (Throwable overridden) {
            return type;
        }
    }
}
