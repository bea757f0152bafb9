package satlab.grader.classroom;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import satlab.formats.BadInput;

/**
 * Where things are in a worksheet. English headers are found by name. Other languages are read by the sheet's shape:
 * the maximum is one number repeated just after the grade, the last header with brackets is "Last modified (grade)",
 * and the feedback follows that.
 */
record Columns(int name, int grade, Optional<Integer> maximum, Optional<Integer> feedback) {
    private static final Pattern BRACKETS = Pattern.compile(".+[(（](.+)[)）]");
    private static final Pattern NUMBER = Pattern.compile("'?(\\d+([.,]\\d+)?([eE][+-]?\\d\\d?)?)");

    static Columns of(Sheet sheet, String file) {
        List<String> header = sheet.header().stream()
                .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}_]+", " "))
                .toList();
        Optional<Integer> modified =
                last(header, column -> BRACKETS.matcher(header.get(column)).matches());
        Optional<String> gradeWord = modified.map(column -> BRACKETS.matcher(header.get(column)))
                .filter(Matcher::matches)
                .map(brackets -> brackets.group(1));
        int grade = named(header, "grade")
                .or(() -> gradeWord.flatMap(word -> named(header, word)))
                .or(() -> last(header, column -> isMaximum(sheet, column + 1) && holdsGrades(sheet, column)))
                .orElseThrow(() -> new BadInput(file + ": cannot tell which column is the grade; use the worksheet"
                        + " as Moodle gave it, from an assignment that is graded in points"));
        Optional<Integer> maximum = named(header, "maximum grade")
                .or(() -> Optional.of(grade + 1).filter(column -> isMaximum(sheet, column)))
                .or(() -> last(
                        header,
                        column -> column != grade
                                && header.get(column).contains(header.get(grade))
                                && isMaximum(sheet, column)));
        if (maximum.isEmpty() && isScale(sheet, grade + 1)) {
            throw new BadInput(file + ": the assignment is graded on a scale; set its grade type to points");
        }
        boolean english = header.get(grade).equals("grade");
        return new Columns(
                named(header, "full name").orElse(Math.min(sheet.identifier() + 1, header.size() - 1)),
                grade,
                maximum,
                named(header, "feedback comments")
                        .or(() -> modified.map(column -> column + 1)
                                .filter(column -> !english && column == header.size() - 1)
                                .filter(column -> column > grade + 1 && column != sheet.identifier())));
    }

    /** Reads a number with either decimal mark. Moodle writes no thousands separator. */
    static OptionalDouble number(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches()
                ? OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.')))
                : OptionalDouble.empty();
    }

    private static Optional<Integer> named(List<String> header, String title) {
        return Optional.of(header.indexOf(title)).filter(column -> column >= 0);
    }

    private static Optional<Integer> last(List<String> header, IntPredicate test) {
        return IntStream.range(0, header.size()).filter(test).boxed().reduce((earlier, later) -> later);
    }

    private static List<String> cells(Sheet sheet, int column) {
        return sheet.rows().stream()
                .filter(row -> column < row.size()
                        && Sheet.IDENTIFIER.matcher(row.get(sheet.identifier())).matches())
                .map(row -> row.get(column))
                .toList();
    }

    private static boolean isMaximum(Sheet sheet, int column) {
        List<OptionalDouble> values =
                cells(sheet, column).stream().map(Columns::number).distinct().toList();
        return values.size() == 1 && values.get(0).orElse(0) > 0;
    }

    private static boolean holdsGrades(Sheet sheet, int column) {
        return cells(sheet, column).stream()
                .allMatch(cell -> cell.isEmpty() || number(cell).isPresent());
    }

    /** In place of the maximum, Moodle lists a scale's items, one to a line. */
    private static boolean isScale(Sheet sheet, int column) {
        List<String> values = cells(sheet, column).stream().distinct().toList();
        return values.size() == 1
                && (values.get(0).contains("\n")
                        || values.get(0).contains("  ")
                        || sheet.header().get(column).equalsIgnoreCase("Scale"));
    }
}
