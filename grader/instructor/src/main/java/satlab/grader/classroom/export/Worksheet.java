package satlab.grader.classroom.export;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.MoodleSheet;
import satlab.grader.classroom.roster.Person;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Moment;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;

/**
 * Fills in a Moodle grading worksheet. Whoever has no mark keeps the grade they had, usually none. Moodle replaces the
 * comment of every row that it is sent, so a row with a comment is left out unless something in it has changed.
 */
@API(status = API.Status.MAINTAINED)
public final class Worksheet {
    private static final int NAMED = 3;
    private static final DateTimeFormatter PLAIN_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** A row to send. {@code result} is empty if it goes back as it came. */
    private record Sent(Row row, Optional<Result> result, Optional<String> grade, MoodleComment comment) {}

    private final MoodleSheet moodle;
    private final Sheet sheet;
    private final OptionalDouble outOf;
    private final Consumer<String> warn;

    /** Checks, before any marking starts, that it can be filled. {@code outOf} serves if it gives no maximum. */
    public Worksheet(MoodleSheet moodle, List<Entry> entries, OptionalDouble outOf, Consumer<String> warn) {
        this.moodle = moodle;
        this.sheet = moodle.sheet();
        this.outOf = outOf;
        this.warn = warn;
        if (moodle.isOnScale()) {
            throw new BadInput(sheet.file() + ": the assignment is graded on a scale; set its grade type to points");
        }
        if (moodle.maximum().isEmpty() && outOf.isEmpty()) {
            warn.accept(sheet.file() + " does not give the maximum grade, so it gets the points unscaled; --out-of"
                    + " scales them");
        }
        Map<Long, Entry> seated = new HashMap<>();
        entries.forEach(entry -> seats(entry).forEach(seat -> seated.put(seat.line(), entry)));
        List<Row> rows = sheet.rows().stream()
                .filter(row ->
                        seated.containsKey(row.line()) && moodle.maximum().isPresent())
                .toList();
        for (Row row : rows) {
            if (top(row, 1) <= 0) {
                throw sheet.fault(
                        row,
                        "the maximum grade of " + row.get(moodle.identifier()) + " is \"" + row.get(moodle.maximum())
                                + "\", which is not a positive number");
            }
        }
        if (outOf.isPresent() && rows.stream().anyMatch(row -> top(row, 1) != outOf.getAsDouble())) {
            warn.accept(sheet.file() + " is scaled to its own maximum grade, and not to --out-of");
        }
    }

    /**
     * Returns it as Moodle imports it.
     *
     * @deprecated students see the comments, so the seed is no longer in them; use {@link #fill(List)}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String fill(List<Result> results, long seed) {
        return fill(results);
    }

    /** Returns it as Moodle imports it. */
    public String fill(List<Result> results) {
        Map<Long, Result> byLine = new HashMap<>();
        for (Result result : results) {
            seats(result.entry()).stream()
                    .filter(seat -> !seat.locked() && Feedback.isFinal(result))
                    .forEach(seat -> byLine.put(seat.line(), result));
        }
        List<Sent> rows = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Optional<Result> result = Optional.ofNullable(byLine.get(row.line()));
            Sent sent = new Sent(
                    row,
                    result,
                    result.flatMap(found -> grade(row, found)),
                    MoodleComment.of(Csv.unguarded(row.get(moodle.feedback()))));
            if (sent.comment().isEmpty() || isNews(sent)) {
                rows.add(sent);
            }
        }
        boolean comments = maySendComments(rows);
        warnOfSkipping(rows);
        Csv csv = new Csv(',');
        csv.row(columns(sheet.header(), comments));
        rows.forEach(sent -> csv.row(columns(cells(sent), comments)));
        return csv.toString();
    }

    private boolean isNews(Sent sent) {
        if (sent.result().isEmpty()) {
            return false;
        }
        // A sheet that we filled in may come back before Moodle has seen it.
        boolean unsent = !wasGraded(sent.row())
                && (sent.grade().isPresent() || !sent.comment().hasTeachers());
        return changesGrade(sent)
                || unsent
                || (!sent.comment().hasTeachers()
                        && !sent.comment().says(sent.result().get()));
    }

    private boolean changesGrade(Sent sent) {
        return sent.grade().isPresent()
                && !Numbers.read(sent.grade().get())
                        .equals(Numbers.read(sent.row().get(moodle.grade())));
    }

    private boolean wasGraded(Row row) {
        return !row.get(moodle.graded()).matches("-?");
    }

    /** A grade must go back even if its row has a teacher's comment. Only a file with no such column spares that. */
    private boolean maySendComments(List<Sent> rows) {
        String flattened = names(rows, sent -> sent.comment().wasFlattened());
        String resent = names(rows, sent -> sent.comment().hasTeachers());
        if (!flattened.isEmpty()) {
            String stale = names(rows, sent -> !sent.comment().ours().isEmpty());
            warn.accept("worksheet.csv has only grades and no comments, because Moodle would lose the layout of the"
                    + " teacher's comment for " + flattened
                    + (stale.isEmpty() ? "" : "; satlab's line in the comment stays as it was for " + stale));
        } else if (!resent.isEmpty()) {
            warn.accept("the teacher's comment for " + resent + " goes back with the new grade, as Moodle exported it,"
                    + " so without any bold type or links");
        }
        return flattened.isEmpty();
    }

    private void warnOfSkipping(List<Sent> rows) {
        String graded = names(rows, sent -> wasGraded(sent.row()) && isNews(sent));
        if (!graded.isEmpty()) {
            warn.accept("Moodle already has a grade for " + graded + ". When you upload worksheet.csv, tick \"Allow"
                    + " updating records that have been modified more recently in Moodle than in the spreadsheet\", or"
                    + " it may skip them: it misreads the date of a teacher who is in another zone than the site");
        }
    }

    private static String names(List<Sent> rows, Predicate<Sent> test) {
        List<String> ids = rows.stream()
                .filter(sent -> sent.result().isPresent() && test.test(sent))
                .map(sent -> sent.result().orElseThrow().entry().id())
                .distinct()
                .toList();
        return String.join(", ", ids.subList(0, Math.min(NAMED, ids.size())))
                + (ids.size() > NAMED ? " and " + (ids.size() - NAMED) + " more" : "");
    }

    private List<String> cells(Sent sent) {
        List<String> cells = new ArrayList<>(sent.row().cells());
        sent.grade().ifPresent(grade -> cells.set(moodle.grade(), grade));
        sent.result().ifPresent(result -> {
            moodle.feedback()
                    .ifPresent(column -> cells.set(column, sent.comment().with(result)));
            moodle.graded().ifPresent(column -> cells.set(column, readable(cells.get(column))));
        });
        return cells;
    }

    /** Moodle takes a date that is not in English for 1970, and the row for a stale one. */
    private String readable(String time) {
        Moment graded = Moment.read(time, ZoneOffset.UTC);
        return !moodle.isEnglish() && graded.readings().size() == 1 && !graded.namesZone()
                ? PLAIN_TIME.format(graded.readings().get(0))
                : time;
    }

    private List<String> columns(List<String> cells, boolean comments) {
        return IntStream.range(0, cells.size())
                .filter(column -> comments || !moodle.feedback().equals(Optional.of(column)))
                .mapToObj(cells::get)
                .toList();
    }

    private static List<Person.Seat> seats(Entry entry) {
        return entry.people().stream().flatMap(person -> person.seat().stream()).toList();
    }

    private double top(Row row, double unscaled) {
        return moodle.maximum().isPresent()
                ? Numbers.read(row.get(moodle.maximum())).orElse(0)
                : outOf.orElse(unscaled);
    }

    private Optional<String> grade(Row row, Result result) {
        String who = "the worksheet's grade for " + row.get(moodle.identifier()) + " ("
                + result.entry().id() + ")";
        OptionalDouble before = Numbers.read(row.get(moodle.grade()));
        if (result.total().isEmpty()) {
            if (before.isPresent() && result.standing() == Standing.EXCUSED) {
                warn.accept(who + " stays, though they are excused; exclude it in Moodle's gradebook");
            }
            return Optional.empty();
        }
        double top = top(row, result.automatic().max());
        double grade = result.grade().outOf(top);
        if (grade > top) {
            warn.accept(who + " is cut to its maximum, since Moodle would skip " + Points.format(grade));
            grade = top;
        }
        if (before.isPresent() && before.getAsDouble() != grade) {
            warn.accept(who + " changes from " + Points.format(before.getAsDouble()) + " to " + Points.format(grade));
        }
        return Optional.of(Points.format(grade));
    }
}
