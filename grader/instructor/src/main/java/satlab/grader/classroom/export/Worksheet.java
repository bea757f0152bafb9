package satlab.grader.classroom.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.formats.BadInput;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.MoodleSheet;
import satlab.grader.classroom.roster.Person;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;
import satlab.grader.report.view.Words;

/** Fills in a Moodle grading worksheet. Whoever has no mark keeps the grade they had, usually none. */
public final class Worksheet {
    private static final String OURS = "satlab: ";

    // Our text has no "<" and no inner brackets, so it ends where the instructor's goes on.
    private static final Pattern EARLIER = Pattern.compile(OURS
            + "(?:(?:\\d+(?:\\.\\d+)? of \\d+(?:\\.\\d+)?|excused)(?: \\([^()<\\n]*(?:seed -?\\d+|\\])\\))?"
            + "|not marked: [^<\\n]*?(?=\\. |[<\\n]|$))");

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

    /** Returns it as Moodle imports it. */
    public String fill(List<Result> results, long seed) {
        Map<Long, Result> byLine = new HashMap<>();
        for (Result result : results) {
            seats(result.entry()).stream()
                    .filter(seat -> !seat.locked() && result.entry().sure() && result.isSettled())
                    .forEach(seat -> byLine.put(seat.line(), result));
        }
        Csv csv = new Csv(',');
        csv.row(sheet.header());
        for (Row row : sheet.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            Result result = byLine.get(row.line());
            if (result != null) {
                setGrade(cells, row, result);
                moodle.feedback().ifPresent(column -> cells.set(column, feedback(row.get(column), result, seed)));
            }
            // Moodle would store the apostrophe that keeps a spreadsheet from running a comment such as "- agreed".
            if (result != null || !Csv.isFormula(row.get(moodle.feedback()))) {
                csv.row(cells);
            }
        }
        return csv.toString();
    }

    private static List<Person.Seat> seats(Entry entry) {
        return entry.people().stream().flatMap(person -> person.seat().stream()).toList();
    }

    private double top(Row row, double unscaled) {
        return moodle.maximum().isPresent()
                ? Numbers.read(row.get(moodle.maximum())).orElse(0)
                : outOf.orElse(unscaled);
    }

    private void setGrade(List<String> cells, Row row, Result result) {
        String who = "the worksheet's grade for " + row.get(moodle.identifier()) + " ("
                + result.entry().id() + ")";
        OptionalDouble before = Numbers.read(row.get(moodle.grade()));
        if (result.total().isEmpty()) {
            if (before.isPresent() && result.standing() == Standing.EXCUSED) {
                warn.accept(who + " stays, though they are excused; exclude it in Moodle's gradebook");
            }
            return;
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
        cells.set(moodle.grade(), Points.format(grade));
    }

    /** Moodle shows this field as HTML. Our earlier text is replaced where it stands, and all else stays. */
    private static String feedback(String before, Result result, long seed) {
        String text = OURS
                + Words.line(summary(result, seed))
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;");
        Matcher earlier = EARLIER.matcher(before);
        if (earlier.find()) {
            String rest = EARLIER.matcher(before.substring(earlier.end())).replaceAll("");
            String start = before.substring(0, earlier.start());
            return Csv.isFormula(start + text) ? text + "\n" + (start + rest).strip() : start + text + rest;
        }
        if (before.isEmpty()) {
            return text;
        }
        // With ours in front, a comment such as "- agreed" is no formula and needs no apostrophe.
        return Csv.isFormula(before + text) ? text + "\n" + before : before + "\n" + text;
    }

    private static String summary(Result result, long seed) {
        String changes = result.changes().isEmpty()
                ? ""
                : "[" + String.join("; ", result.changes()).replace('(', '[').replace(')', ']') + "]";
        if (result.standing() == Standing.EXCUSED) {
            return "excused (" + changes + ")";
        }
        if (result.total().isEmpty()) {
            return "not marked: " + result.automatic().cause().orElseThrow().replace(". ", "; ");
        }
        StringBuilder details = new StringBuilder();
        result.automatic()
                .stages()
                .forEach(part -> result.stage(part.stage())
                        .ifPresent(points ->
                                details.append("stage " + part.stage() + ": " + outOf(points, part.max()) + ", ")));
        details.append("seed " + seed + (changes.isEmpty() ? "" : " " + changes));
        return outOf(result.total().getAsDouble(), result.automatic().max()) + " (" + details + ")";
    }

    private static String outOf(double score, double max) {
        return Points.format(score) + " of " + Points.format(max);
    }
}
