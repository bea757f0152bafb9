package satlab.grader.classroom.adjust;

import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;

/**
 * One row of the sheet.
 *
 * @param value points, or days of extension; else 0
 * @param until the new deadline, if the extension is given as a time
 */
record Adjustment(long line, Item item, Action action, double value, Optional<ZonedDateTime> until, String reason) {
    /** What a row does. */
    enum Action {
        SET,
        ADD,
        EXTEND,
        EXCUSE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Several reasons may each add points. Any other two rows on one item cannot both hold. */
    boolean contradicts(Adjustment other) {
        if (!item.equals(other.item) || (action == Action.EXTEND) != (other.action == Action.EXTEND)) {
            return false;
        }
        boolean bothAdd = action == Action.ADD && other.action == Action.ADD;
        return !bothAdd || (value == other.value && reason.equals(other.reason));
    }
}
