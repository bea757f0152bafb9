package satlab.grader.classroom.folder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.report.Standing;

/** Reads the rows of a {@code grades.csv}. Each release added columns, and an absent one reads as empty. */
final class GradeRows {
    private final Sheet sheet;
    private final Map<String, Basis> bases;
    private final Map<String, Optional<Integer>> columns = new HashMap<>();

    GradeRows(Sheet sheet, Map<String, Basis> bases) {
        this.sheet = sheet;
        this.bases = bases;
    }

    Mark mark(Row row) {
        sheet.checkWidth(row);
        String status = text(row, "status");
        Standing standing = Arrays.stream(Standing.values())
                .filter(known -> known.toString().equalsIgnoreCase(status))
                .findFirst()
                .orElseThrow(() -> sheet.fault(row, "\"" + status + "\" is not a status"));
        boolean scored = standing == Standing.MARKED || standing == Standing.REVIEW;
        if (!scored && !text(row, "score").isEmpty()) {
            throw sheet.fault(row, "a student who is " + standing + " has no score; set one with --adjustments");
        }
        OptionalDouble score = scored ? OptionalDouble.of(points(row, "score")) : OptionalDouble.empty();
        return new Mark(
                text(row, "id"),
                new Identity(
                        text(row, "name"),
                        text(row, "email"),
                        text(row, "login"),
                        text(row, "student number"),
                        text(row, "user id")),
                standing,
                score,
                points(row, "max"),
                !text(row, "owner").equalsIgnoreCase(Grades.UNSURE),
                text(row, "note"),
                text(row, "report"),
                sum(row, score));
    }

    private Mark.Sum sum(Row row, OptionalDouble score) {
        List<String> header = sheet.header();
        Map<String, Double> points = new LinkedHashMap<>();
        int end = column("automatic").orElse(header.size());
        for (int at = column("report").orElse(end) + 1; at < end; at++) {
            String item = header.get(at);
            Numbers.read(row.get(at)).ifPresent(value -> points.put(item, value));
        }
        return new Mark.Sum(
                column("automatic").isEmpty() ? score : Numbers.read(text(row, "automatic")),
                points,
                text(row, "adjustments"),
                !text(row, "late").isEmpty(),
                Numbers.read(text(row, "days late")).stream()
                        .mapToInt(days -> (int) days)
                        .findFirst(),
                Numbers.read(text(row, "late penalty")).orElse(0),
                text(row, "awaits"),
                Optional.ofNullable(bases.get(text(row, "id"))));
    }

    private Optional<Integer> column(String title) {
        return columns.computeIfAbsent(title, sheet::column);
    }

    private String text(Row row, String column) {
        return Csv.unguarded(row.get(column(column)));
    }

    private double points(Row row, String column) {
        return Numbers.read(text(row, column)).stream()
                .filter(value -> value >= 0 && value < Integer.MAX_VALUE)
                .findFirst()
                .orElseThrow(() -> sheet.fault(row, "the " + column + " \"" + text(row, column) + "\" is not points"));
    }
}
