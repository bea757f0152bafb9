package satlab.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.mark.Points;

/** A downloaded Moodle grading worksheet, checked against the class before any marking starts. */
record Worksheet(Sheet sheet, Columns columns, Map<Integer, Student> byRow) {
    private static final String OURS = "satlab: ";

    static Worksheet read(Path file, List<Student> students, Consumer<String> warn) {
        Sheet sheet = Sheet.read(file, students.stream().map(Student::name).toList(), warn);
        Columns columns = Columns.of(sheet, file.toString());
        Set<String> seen = new HashSet<>();
        for (List<String> cells : sheet.rows()) {
            String identifier = cells.get(sheet.identifier());
            if (Sheet.IDENTIFIER.matcher(identifier).matches() && !seen.add(identifier)) {
                throw new BadInput(file + ": " + identifier + " is listed twice");
            }
        }
        Map<Integer, Student> byRow = Pairing.of(sheet, columns.name(), students, warn);
        if (byRow.isEmpty()) {
            throw new BadInput(
                    file + ": none of its rows is for any of these submissions; is it another assignment's?");
        }
        if (columns.maximum().isEmpty()) {
            warn.accept(file + " does not give the maximum grade, so it gets the points unscaled");
        }
        for (int row : byRow.keySet()) {
            List<String> cells = sheet.rows().get(row);
            String maximum = columns.maximum().map(cells::get).orElse("1");
            if (Columns.number(maximum).orElse(0) <= 0) {
                throw new BadInput(file + ": the maximum grade of " + cells.get(sheet.identifier()) + " is \"" + maximum
                        + "\", which is not a positive number");
            }
        }
        return new Worksheet(sheet, columns, byRow);
    }

    /** Returns it filled in, as Moodle imports it. Whoever has no mark keeps the grade they had, usually none. */
    String fill(List<Result> results, Consumer<String> warn) {
        Map<String, Result> byId = results.stream()
                .collect(Collectors.toMap(result -> result.student().id(), result -> result));
        Csv csv = new Csv(',');
        csv.row(sheet.header());
        for (int row = 0; row < sheet.rows().size(); row++) {
            List<String> cells = new ArrayList<>(sheet.rows().get(row));
            if (byRow.containsKey(row)) {
                Result result = byId.get(byRow.get(row).id());
                if (result.marked()) {
                    setGrade(cells, result, warn);
                }
                columns.feedback().ifPresent(column -> cells.set(column, feedback(cells.get(column), result)));
            }
            csv.row(cells);
        }
        return csv.toString();
    }

    private void setGrade(List<String> cells, Result result, Consumer<String> warn) {
        double top = columns.maximum()
                .map(column -> Columns.number(cells.get(column)).orElseThrow())
                .orElse(result.row().max());
        double grade = Points.round(result.scaledTo(top));
        OptionalDouble before = Columns.number(cells.get(columns.grade()));
        if (before.isPresent() && before.getAsDouble() != grade) {
            warn.accept("the worksheet's grade for " + cells.get(sheet.identifier()) + " ("
                    + result.student().id() + ") changes from " + Points.format(before.getAsDouble()) + " to "
                    + Points.format(grade));
        }
        cells.set(columns.grade(), Points.format(grade));
    }

    /** Moodle shows this field as HTML. A comment of the instructor's stays, and an earlier one of ours goes. */
    private static String feedback(String before, Result result) {
        String kept =
                before.replaceAll("(?m)" + OURS + "(\\d|not marked).*$", "").strip();
        String text = Gradebooks.line(result.summary())
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return (kept.isEmpty() ? "" : kept + "\n") + OURS + text;
    }
}
