package satlab.tools.compare;

import java.util.Locale;
import org.apiguardian.api.API;

/** The dead ends that one way of solving met on one formula. Public only for the page's template. */
@API(status = API.Status.INTERNAL)
public record Count(long deadEnds, Kind kind) {
    static final Count NONE = new Count(0, Kind.NONE);

    /** Where the number comes from. */
    public enum Kind {
        COUNTED,
        /** Too many to try, but known: every interpretation of an unsatisfiable formula fails. */
        WORKED_OUT,
        /** The run was stopped. */
        SO_FAR,
        NONE
    }

    /** Tells whether this is the work of a whole run. */
    boolean whole() {
        return kind == Kind.COUNTED || kind == Kind.WORKED_OUT;
    }

    @Override
    public String toString() {
        String number = String.format(Locale.ROOT, "%,d", deadEnds);
        return switch (kind) {
            case COUNTED -> number;
            case WORKED_OUT -> "(" + number + ")";
            case SO_FAR -> "stopped at " + number;
            case NONE -> "-";
        };
    }
}
