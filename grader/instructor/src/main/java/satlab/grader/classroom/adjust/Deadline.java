package satlab.grader.classroom.adjust;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.sheet.Moment;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Times;
import satlab.grader.course.LatePolicy;

/**
 * When the work was due, and what being late costs, for programs that were written before {@link Lateness}.
 *
 * @param penalty percent of the maximum for each day begun
 * @param local the zone of a time that names none
 */
@API(status = API.Status.MAINTAINED)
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

    private static Optional<ZonedDateTime> time(String text, ZoneId zone) {
        List<ZonedDateTime> readings = Times.readings(text, zone);
        return Moment.read(text, zone).end().map(any -> readings.get(readings.size() - 1));
    }
}
