package satlab.grader.classroom.roster;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.classroom.sheet.Moment;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;

/**
 * Checks that a worksheet is in the course's zone. It is in that of whoever downloaded it, and does not say which. But
 * it may show when the work was due: in a column, or by how late it says an upload was.
 */
final class MoodleClock {
    private static final Pattern LATE = Pattern.compile(
            " - (?:(\\d{1,3}) days? )?(?:(\\d\\d?) hours? )?(?:(\\d\\d?) mins? )?(?:\\d\\d? secs? )?late\\b");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final Duration ROUNDING = Duration.ofMinutes(2);

    /** A deadline that the sheet shows. The true one may be up to {@code vague} earlier. */
    private record Shown(ZonedDateTime time, Duration vague) {
        boolean mayBe(ZonedDateTime due) {
            return due.isBefore(time.plus(ROUNDING))
                    && due.isAfter(time.minus(vague).minus(ROUNDING));
        }
    }

    private MoodleClock() {}

    /** Returns a warning if the sheet shows deadlines, and none of them is {@code due}. */
    static Optional<String> disagreement(Sheet sheet, ZonedDateTime due) {
        List<Shown> shown = sheet.rows().stream()
                .flatMap(row -> shown(sheet, row, due.getZone()))
                .toList();
        if (shown.stream().anyMatch(deadline -> deadline.mayBe(due))) {
            return Optional.empty();
        }
        return shown.stream()
                .map(Shown::time)
                .min(Comparator.naturalOrder())
                .map(time -> sheet.file() + " has the work due at about " + TIME.format(time) + ", and the course at "
                        + TIME.format(due) + ". If it was downloaded in another zone than the course's, every time in"
                        + " it is off: set your zone in Moodle's profile, and download it again");
    }

    private static Stream<Shown> shown(Sheet sheet, Row row, ZoneId zone) {
        String status = row.get(sheet.column("status"));
        Matcher late = LATE.matcher(status);
        if (sheet.column("due date").isPresent()) {
            return times(row.get(sheet.column("due date")), zone).map(time -> new Shown(time, Duration.ZERO));
        }
        if (!late.find() || status.contains("Extension")) {
            return Stream.empty();
        }
        Duration by =
                Duration.ofDays(number(late, 1)).plusHours(number(late, 2)).plusMinutes(number(late, 3));
        // Moodle gives the two largest units.
        Duration vague = late.group(1) == null ? Duration.ZERO : Duration.ofHours(1);
        return times(row.get(sheet.column("last modified (submission)")), zone)
                .map(time -> new Shown(time.minus(by), vague));
    }

    private static Stream<ZonedDateTime> times(String text, ZoneId zone) {
        return Moment.read(text, zone).readings().stream();
    }

    private static int number(Matcher late, int group) {
        return late.group(group) == null ? 0 : Integer.parseInt(late.group(group));
    }
}
