package satlab.grader.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Decides whose submission each row of a worksheet is for. Where it cannot be sure, the row gets none. */
final class Pairing {
    private final Sheet sheet;
    private final int nameColumn;
    private final Map<Integer, Student> byRow = new HashMap<>();
    private final Map<String, Integer> rowOfNumber = new HashMap<>();
    private final Map<String, List<Integer>> rowsOfName = new HashMap<>();
    private final Map<String, List<Integer>> rowsOfOtherCell = new HashMap<>();

    private Pairing(Sheet sheet, int nameColumn) {
        this.sheet = sheet;
        this.nameColumn = nameColumn;
        for (int row = 0; row < sheet.rows().size(); row++) {
            List<String> cells = sheet.rows().get(row);
            Matcher identifier = Sheet.IDENTIFIER.matcher(cells.get(sheet.identifier()));
            if (!identifier.matches()) {
                continue;
            }
            rowOfNumber.put(identifier.group(2), row);
            for (int column = 0; column < cells.size(); column++) {
                String cell = cells.get(column);
                if (cell.contains("@")) {
                    // A folder may be named for a student's address, with or without its host.
                    index(rowsOfName, cell, row);
                    index(rowsOfName, cell.substring(0, cell.indexOf('@')), row);
                } else {
                    index(column == nameColumn ? rowsOfName : rowsOfOtherCell, cell, row);
                }
            }
        }
    }

    private static void index(Map<String, List<Integer>> rows, String text, int row) {
        if (!fold(text).isEmpty()) {
            rows.computeIfAbsent(fold(text), unused -> new ArrayList<>()).add(row);
        }
    }

    /** Returns the student of each row that has one. */
    static Map<Integer, Student> of(Sheet sheet, int nameColumn, List<Student> students, Consumer<String> warn) {
        Pairing pairing = new Pairing(sheet, nameColumn);
        List<Student> left = new ArrayList<>(students);
        left.removeIf(pairing::byNumberAndName);
        // A group's number is not a participant's, though it may equal one. So with groups, no number is trusted alone.
        if (!left.removeIf(pairing::asGroup)) {
            left.removeIf(student -> pairing.byNumberAlone(student, warn));
        }
        Set<String> ambiguous = left.stream()
                .collect(Collectors.groupingBy(student -> fold(student.name()), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(uses -> uses.getValue() > 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        left.removeIf(student -> !ambiguous.contains(fold(student.name())) && pairing.byName(student));
        if (!pairing.byRow.isEmpty()) {
            left.forEach(student -> warn.accept("the worksheet has no row that is surely for " + student.id()));
        }
        return pairing.byRow;
    }

    private boolean byNumberAndName(Student student) {
        Integer row = rowOf(student);
        if (row == null) {
            return false;
        }
        List<String> cells = sheet.rows().get(row);
        String name = fold(student.name());
        // Under anonymous marking the name is the identifier's word.
        boolean agrees = name.equals(fold(cells.get(nameColumn)))
                || (name + student.owner().number()).equals(fold(cells.get(sheet.identifier())));
        return agrees && claim(row, student);
    }

    private boolean asGroup(Student student) {
        List<Integer> rows = rowsOfOtherCell.getOrDefault(fold(student.name()), List.of());
        if (student.owner().platform() != Platform.MOODLE || rows.isEmpty()) {
            return false;
        }
        rows.forEach(row -> claim(row, student));
        return true;
    }

    /** Sites add to the names in a download, and a legacy code page loses letters of those in a worksheet. */
    private boolean byNumberAlone(Student student, Consumer<String> warn) {
        Integer row = rowOf(student);
        if (row == null || !claim(row, student)) {
            return false;
        }
        String listed = sheet.rows().get(row).get(nameColumn);
        if (!fold(student.name()).contains(fold(listed))) {
            warn.accept("participant " + student.owner().number() + " is " + student.name() + " in the download and "
                    + listed + " in the worksheet; the number decides");
        }
        return true;
    }

    /** Not for Moodle's own uploads: if their numbers are not in it, this is another assignment's worksheet. */
    private boolean byName(Student student) {
        String name = fold(student.name());
        List<Integer> rows = rowsOfName.getOrDefault(name, rowsOfOtherCell.getOrDefault(name, List.of()));
        return student.owner().platform() != Platform.MOODLE
                && rows.stream().distinct().count() == 1
                && claim(rows.get(0), student);
    }

    private Integer rowOf(Student student) {
        return student.owner().platform() == Platform.MOODLE
                ? rowOfNumber.get(student.owner().number())
                : null;
    }

    private boolean claim(int row, Student student) {
        return byRow.putIfAbsent(row, student) == null;
    }

    /** Moodle drops and replaces punctuation when it makes a file name of a name. */
    private static String fold(String name) {
        return Ids.plain(name).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
