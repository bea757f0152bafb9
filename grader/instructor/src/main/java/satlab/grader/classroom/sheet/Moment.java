package satlab.grader.classroom.sheet;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A time that somebody wrote down, read once and in the course's zone.
 *
 * @param text as it was written; empty if no time was given
 * @param readings all that it may mean, earliest first; none if it cannot be read. A date alone gives its first and its
 *     last second, and an hour that the clocks repeat gives both
 * @param namesZone whether it means the same in any course's zone
 */
@API(status = API.Status.INTERNAL)
public record Moment(String text, List<ZonedDateTime> readings, Precision precision, boolean namesZone) {
    /** Stands for a time that was not given. */
    public static final Moment NONE = new Moment("", List.of(), Precision.DAY, false);

    /** The smallest unit that was written. */
    public enum Precision {
        DAY,
        MINUTE,
        SECOND
    }

    public Moment {
        readings = List.copyOf(readings);
    }

    /** Reads a time, which is in {@code zone} unless it names another. Its readings are in {@code zone} either way. */
    public static Moment read(String text, ZoneId zone) {
        Moment written = Times.read(text, zone);
        return new Moment(
                text,
                written.readings.stream()
                        .map(time -> time.withZoneSameInstant(zone))
                        .toList(),
                written.precision,
                written.namesZone);
    }

    /**
     * Returns it as a deadline, which lasts until what was written is over: 23:59 takes in 23:59:31, and a date its
     * whole day. It is empty if the day is in doubt.
     */
    public Optional<ZonedDateTime> end() {
        if (readings.stream().map(ZonedDateTime::toLocalDate).distinct().count() != 1) {
            return Optional.empty();
        }
        ZonedDateTime last = readings.get(readings.size() - 1);
        return Optional.of((precision == Precision.MINUTE ? last.plusMinutes(1) : last.plusSeconds(1)).minusNanos(1));
    }
}
