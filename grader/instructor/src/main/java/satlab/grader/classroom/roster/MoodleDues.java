package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;

/**
 * Finds each student's own deadlines in a worksheet. An extension is the only date in the status. Once anybody has an
 * override, three columns follow the status: when submissions open, when they are due, and when they close.
 */
final class MoodleDues {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)");
    private static final Pattern DATED = Pattern.compile(YEAR + ".*\\d[:.h]\\d\\d|\\d[:.h]\\d\\d.*" + YEAR);
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\bextension granted\\b");
    private static final Pattern LABEL = Pattern.compile("^\\D*?[:：]\\s*");
    private static final int AFTER_STATUS = 2;

    private final List<Integer> statuses;
    private final List<Integer> columns;
    private final boolean named;

    /** {@code unknown} are the columns that may be a status or a time under a header in another language. */
    MoodleDues(Sheet sheet, List<Integer> unknown) {
        List<Integer> timed = unknown.stream()
                .filter(column -> sheet.rows().stream().anyMatch(row -> isDated(row.get(column)))
                        && sheet.rows().stream()
                                .map(row -> row.get(column))
                                .allMatch(cell -> cell.matches("-?") || (isDated(cell) && !cell.contains(" - "))))
                .toList();
        List<Integer> worded =
                unknown.stream().filter(column -> !timed.contains(column)).toList();
        Optional<Integer> due = sheet.column("due date");
        Optional<Integer> byPlace = worded.stream()
                .filter(column -> !timed.isEmpty() && column < timed.get(0))
                .filter(column ->
                        sheet.rows().stream().anyMatch(row -> !row.get(column).matches("-?")))
                .reduce((earlier, later) -> later)
                .map(status -> status + AFTER_STATUS)
                .filter(timed::contains);
        this.statuses = sheet.column("status").map(List::of).orElse(worded);
        this.columns = due.or(() -> byPlace).map(List::of).orElse(timed);
        this.named = due.isPresent();
    }

    Person.Due of(Row row) {
        List<String> times = new ArrayList<>();
        columns.stream().map(row::get).filter(cell -> !cell.matches("-?")).forEach(times::add);
        boolean understood = named || times.isEmpty();
        for (String part : statuses.stream()
                .flatMap(column -> Stream.of(row.get(column).split(" - | -$|\\R", -1)))
                .filter(part -> !part.contains("@"))
                .toList()) {
            boolean english = EXTENSION.matcher(part).find();
            if (english || isDated(part)) {
                times.add(LABEL.matcher(part).replaceFirst("").strip());
                understood &= english;
            }
        }
        return new Person.Due(times, understood);
    }

    private static boolean isDated(String text) {
        return DATED.matcher(text).find();
    }
}
