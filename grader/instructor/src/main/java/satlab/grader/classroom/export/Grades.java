package satlab.grader.classroom.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.FinalMark;
import satlab.grader.report.view.Words;

/**
 * {@code grades.csv}. Its first nine columns keep their places. Where the rest stand depends on the exercises and the
 * manual items, so programs find those by their titles.
 */
@API(status = API.Status.MAINTAINED)
public final class Grades {
    /** The {@code owner} of a row that may be somebody else's. */
    public static final String UNSURE = "unsure";

    /** The column that names a row's unset manual items. Only a deadline with manual items has it. */
    public static final String AWAITS = "awaits";

    private static final String FIRST = "id name score max percent status late note report";
    private static final String LAST =
            "automatic adjustments submitted days_late late_penalty email login student_number user_id owner";

    private Grades() {}

    /** Where the comma is the decimal mark, spreadsheets expect semicolons. */
    public static String of(List<Result> results, Plan plan, boolean decimalComma) {
        Function<OptionalDouble, String> number = value -> number(value, decimalComma);
        List<String> items = new ArrayList<>();
        plan.exercises().stream().map(Exercise::stage).distinct().forEach(stage -> items.add("stage" + stage));
        plan.exercises().forEach(exercise -> items.add(exercise.name()));

        Csv csv = new Csv(decimalComma ? ';' : ',');
        List<String> header = new ArrayList<>(
                List.of(String.join(" ", FIRST, String.join(" ", items), LAST).split(" ", -1)));
        List<String> manual = results.stream()
                .limit(1)
                .flatMap(result -> result.score().mark().manual().stream())
                .map(FinalMark.Manual::name)
                .toList();
        // An item called "report" must not be taken for that column.
        manual.forEach(item -> header.add(header.contains(item) || item.equals(AWAITS) ? "manual_" + item : item));
        header.addAll(manual.isEmpty() ? List.of() : List.of(AWAITS));
        csv.row(header);
        for (Result result : results) {
            Entry entry = result.entry();
            Identity who = entry.identity();
            boolean marked = result.automatic().cause().isEmpty();
            List<String> cells = new ArrayList<>(List.of(
                    entry.id(),
                    entry.name(),
                    number.apply(result.total()),
                    number.apply(OptionalDouble.of(result.automatic().max())),
                    number.apply(when(
                            result.grade().score().isPresent(),
                            () -> result.grade().outOf(100))),
                    result.standing().toString(),
                    result.score().late() ? "late" : "",
                    String.join(" | ", result.reasons()),
                    result.reported() ? "students/" + entry.id() + "/report.html" : ""));
            items.forEach(item -> cells.add(number.apply(result.points(item))));
            boolean timed = result.score().daysLate().isPresent();
            cells.addAll(List.of(
                    number.apply(when(marked, result.automatic()::score)),
                    String.join(" | ", result.changes()),
                    entry.upload().isPresent() ? entry.submitted() : "",
                    number.apply(when(timed, () -> result.score().daysLate().getAsInt())),
                    number.apply(when(timed, result.score()::penalty)),
                    who.email(),
                    who.login(),
                    who.number(),
                    who.userId(),
                    result.isTheirs() ? "" : UNSURE));
            manual.forEach(item -> cells.add(number.apply(result.points(item))));
            cells.addAll(
                    manual.isEmpty()
                            ? List.of()
                            : List.of(String.join(" | ", result.score().awaited())));
            csv.row(cells.stream().map(Words::line).toList());
        }
        return csv.toString();
    }

    /** Returns the rows of such a file, of any release, up to their status. */
    public static List<String> scores(String file) {
        return file.lines()
                .skip(1)
                .map(row -> row.replaceFirst("[,;](marked|review|not-marked|missing|excused)[,;].*", ""))
                .toList();
    }

    /** Writes a cell, which is empty if there is no number. */
    public static String number(OptionalDouble value, boolean decimalComma) {
        return value.isEmpty() ? "" : Points.format(value.getAsDouble()).replace('.', decimalComma ? ',' : '.');
    }

    private static OptionalDouble when(boolean known, DoubleSupplier value) {
        return known ? OptionalDouble.of(value.getAsDouble()) : OptionalDouble.empty();
    }
}
