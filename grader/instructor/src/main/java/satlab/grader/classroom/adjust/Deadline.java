package satlab.grader.classroom.adjust;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Times;
import satlab.grader.course.LatePolicy;

/**
 * When the work was due, and what being late costs.
 *
 * @param penalty percent of the maximum for each day begun
 * @param local the zone of a time that names none
 */
public record Deadline(ZonedDateTime due, double penalty, ZoneId local) {
    /** Reads the two flags, either of which may be null. Without {@code --due} there is no deadline. */
    public static Optional<Deadline> of(String due, String penalty) {
        if (due == null && penalty != null) {
            throw new BadInput("--late-penalty needs --due");
        }
        double percent =
                penalty == null ? 0 : Numbers.read(penalty.replace("%", "")).orElse(-1);
        if (percent < 0 || percent > 100) {
            throw new BadInput("--late-penalty must be a percentage from 0 to 100, not " + penalty);
        }
        ZoneId local = ZoneId.systemDefault();
        return Optional.ofNullable(due)
                .map(text -> time(text, local)
                        .orElseThrow(() -> new BadInput(
                                "--due must be a time such as 2026-10-05T23:59 or 2026-10-05T23:59+02:00, not "
                                        + text)))
                .map(time -> new Deadline(time, percent, local));
    }

    /** Returns the same terms, as they are counted. */
    public Lateness lateness() {
        return new Lateness(Optional.of(due), Optional.of(local), new LatePolicy(penalty, Duration.ZERO, 100, 0));
    }

    /** Reads a deadline. A date alone means the end of that day. */
    static Optional<ZonedDateTime> time(String text, ZoneId zone) {
        List<ZonedDateTime> readings = Times.readings(text, zone);
        return readings.stream().map(ZonedDateTime::toLocalDate).distinct().count() == 1
                ? Optional.of(readings.get(readings.size() - 1))
                : Optional.empty();
    }

    /** An extension to a given time never shortens a deadline that has moved past it since. */
    Deadline extended(Adjustment extension) {
        long days = (long) extension.value();
        long seconds =
                Math.round((extension.value() - days) * Duration.ofDays(1).toSeconds());
        ZonedDateTime later = extension.until().orElse(due.plusDays(days).plusSeconds(seconds));
        return new Deadline(later.isAfter(due) ? later : due, penalty, local);
    }

    /** Returns the days begun after the deadline, unless the time is unreadable or its readings disagree on that. */
    OptionalInt daysLate(String submitted, ZoneId zone) {
        List<Integer> days = Times.readings(submitted, zone).stream()
                .map(this::daysLate)
                .distinct()
                .toList();
        return days.size() == 1 ? OptionalInt.of(days.get(0)) : OptionalInt.empty();
    }

    /** Days go by the clock on the wall, so a change to summer time costs nobody a day. */
    private int daysLate(ZonedDateTime submitted) {
        return submitted.isAfter(due) ? (int) due.until(submitted.minusNanos(1), ChronoUnit.DAYS) + 1 : 0;
    }
}
