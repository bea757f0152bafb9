package satlab.grader.classroom.adjust;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.mark.Points;
import satlab.grader.verdict.Place;

/**
 * One row of a sheet.
 *
 * @param students the ids of those whom it names: one, or a group's members
 * @param value points, or days of extension; else 0
 * @param until the new deadline, if the extension is given as a time
 * @param reason what the student reads; empty only beside a private note
 * @param place the line of code that it is about, if any
 */
@API(status = API.Status.INTERNAL)
public record Adjustment(
        Origin origin,
        List<String> students,
        Item item,
        Action action,
        double value,
        Optional<ZonedDateTime> until,
        String reason,
        Place place) {
    /** What a row does. */
    public enum Action {
        SET,
        ADD,
        EXTEND,
        EXCUSE,
        COMMENT,
        RESOLVE;

        boolean changesMark() {
            return this != COMMENT && this != RESOLVE;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The part of a row that is for staff alone.
     *
     * @param marker as the row names them; may be empty
     * @param note the column {@code private}
     * @param seen what the row's writer had before them, if the review page wrote it; see {@link Dossier}
     */
    public record Origin(Path sheet, long line, String marker, String note, String seen) {
        /** Returns the marker, or else the name of the sheet. */
        public String author() {
            return marker.isEmpty() ? sheet.getFileName().toString().replaceFirst("\\.[^.]*$", "") : marker;
        }

        @Override
        public String toString() {
            return sheet + ":" + line;
        }
    }

    /** Tells whether it is shown with the code, as a comment or as points given on a line. */
    public boolean isRemark() {
        return action == Action.COMMENT || (action == Action.ADD && place.known());
    }

    /** Tells whether it gives a manual item its points. */
    public boolean setsManual() {
        return action == Action.SET && item.level() == Item.Level.MANUAL;
    }

    /** Says what it does, as in {@code total add 2}. */
    public String deed() {
        String amount = until.map(time -> time.toLocalDateTime().toString()).orElse(Points.format(value));
        return switch (action) {
            case SET, ADD, EXTEND -> item.name() + " " + action + " " + amount;
            case EXCUSE -> item.name() + " " + action;
            case COMMENT, RESOLVE -> (action + " " + place).strip();
        };
    }

    /** Starts a warning about it. */
    String at() {
        return origin + ": ";
    }
}
