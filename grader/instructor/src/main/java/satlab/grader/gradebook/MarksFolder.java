package satlab.grader.gradebook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.roster.Entries;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Person;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.report.Standing;

/** One deadline's marks, as its {@code grades.csv} gives them. */
record MarksFolder(Path path, List<Mark> marks) {
    private static final List<String> NEEDED = List.of("id", "name", "score", "max", "status");

    /**
     * One student's mark for the deadline.
     *
     * @param sure whether it is known whose it is
     * @param report its page within the folder; empty if there is none
     */
    record Mark(
            String id,
            Identity who,
            Standing standing,
            OptionalDouble score,
            double max,
            boolean late,
            boolean sure,
            String note,
            String report) {

        OptionalDouble percent() {
            return score.stream()
                    .map(points -> max == 0 ? 0 : points * 100 / max)
                    .findFirst();
        }

        Mark of(Identity other) {
            return new Mark(id, other, standing, score, max, late, sure, note, report);
        }
    }

    static MarksFolder read(Path folder, Consumer<String> warn) {
        Path file = folder.resolve("grades.csv");
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    folder + ": " + (Files.isDirectory(folder) ? "there is no grades.csv in it" : "not a folder")
                            + "; give the --out of a finished grade-class");
        }
        Sheet sheet = table(file, NEEDED, warn)
                .orElseThrow(() -> new BadInput(
                        file + ": not written by grade-class: it needs the columns " + String.join(", ", NEEDED)));
        List<Mark> marks = sheet.rows().stream().map(row -> mark(sheet, row)).toList();
        Set<String> ids = new HashSet<>();
        for (Row row : sheet.rows()) {
            if (!ids.add(row.get(sheet.column("id")))) {
                throw sheet.fault(row, row.get(sheet.column("id")) + " is listed twice");
            }
        }
        if (sheet.column("user id").isEmpty()) {
            marks = withCanvasIds(marks, folder.resolve(Imports.CANVAS), warn);
        }
        return new MarksFolder(folder, withWorksheet(marks, folder.resolve("worksheet.csv"), warn));
    }

    private static Optional<Sheet> table(Path file, List<String> titles, Consumer<String> warn) {
        return Grid.read(file, List.of(), warn)
                .table((row, next) ->
                        row.cells().stream().map(Sheet::title).toList().containsAll(titles) ? 1 : 0);
    }

    private static Mark mark(Sheet sheet, Row row) {
        sheet.checkWidth(row);
        String status = text(sheet, row, "status");
        Standing standing = Arrays.stream(Standing.values())
                .filter(known -> known.toString().equalsIgnoreCase(status))
                .findFirst()
                .orElseThrow(() -> sheet.fault(row, "\"" + status + "\" is not a status"));
        boolean scored = standing == Standing.MARKED || standing == Standing.REVIEW;
        if (!scored && !text(sheet, row, "score").isEmpty()) {
            throw sheet.fault(row, "a student who is " + standing + " has no score; set one with --adjustments");
        }
        return new Mark(
                text(sheet, row, "id"),
                new Identity(
                        text(sheet, row, "name"),
                        text(sheet, row, "email"),
                        text(sheet, row, "login"),
                        text(sheet, row, "student number"),
                        text(sheet, row, "user id")),
                standing,
                scored ? OptionalDouble.of(number(sheet, row, "score")) : OptionalDouble.empty(),
                number(sheet, row, "max"),
                !text(sheet, row, "late").isEmpty(),
                !text(sheet, row, "owner").equalsIgnoreCase(Grades.UNSURE),
                text(sheet, row, "note"),
                text(sheet, row, "report"));
    }

    private static String text(Sheet sheet, Row row, String column) {
        return Csv.unguarded(row.get(sheet.column(column)));
    }

    private static double number(Sheet sheet, Row row, String column) {
        return Numbers.read(text(sheet, row, column)).stream()
                .filter(value -> value >= 0 && value < Integer.MAX_VALUE)
                .findFirst()
                .orElseThrow(() ->
                        sheet.fault(row, "the " + column + " \"" + text(sheet, row, column) + "\" is not points"));
    }

    /** Returns the number that an id has after the name, if that is not just how the name ends. */
    private static String number(Mark mark) {
        String number = mark.id().replaceFirst("^(.*-)?(\\d+)$|.*", "$2");
        String plain = Ids.another(mark.who().name(), new HashSet<>());
        return mark.id().equals(plain) ? "" : number;
    }

    /** A grades.csv with no column of user ids has them at the end of its ids, if canvas.csv shows them to be. */
    private static List<Mark> withCanvasIds(List<Mark> marks, Path file, Consumer<String> warn) {
        boolean canvas = Files.isRegularFile(file)
                && table(file, List.of("student", "id"), warn)
                        .filter(sheet -> sheet.rows().stream()
                                .anyMatch(row -> !row.get(sheet.column("id")).isEmpty()))
                        .isPresent();
        return marks.stream()
                .map(mark -> canvas
                        ? mark.of(mark.who().or(Identity.of(new Owner(Platform.CANVAS, "", number(mark)))))
                        : mark)
                .toList();
    }

    /** Where no roster said who is who, the worksheet has the addresses, and the members of each group. */
    private static List<Mark> withWorksheet(List<Mark> marks, Path file, Consumer<String> warn) {
        List<Mark> unnamed = marks.stream()
                .filter(mark -> mark.who().email().isEmpty()
                        && mark.sure()
                        && !mark.report().isEmpty())
                .toList();
        if (unnamed.isEmpty() || !Files.isRegularFile(file)) {
            return marks;
        }
        List<Upload> uploads = unnamed.stream()
                .map(mark -> {
                    String number = number(mark);
                    Owner owner = new Owner(
                            number.isEmpty() ? Platform.PLAIN : Platform.MOODLE,
                            mark.who().name(),
                            number);
                    return new Upload(mark.id(), owner, List.of(owner), List.of(), false, "", "", List.of());
                })
                .toList();
        Map<String, Entry> byId = Entries.of(uploads, Roster.ofWorksheet(file, uploads, warn)).stream()
                .collect(Collectors.toMap(Entry::id, entry -> entry));
        List<Mark> named = new ArrayList<>();
        for (Mark mark : marks) {
            Entry entry = byId.get(mark.id());
            if (entry == null || entry.people().isEmpty()) {
                named.add(mark);
                continue;
            }
            for (Person person : entry.people()) {
                named.add(mark.of(
                        entry.group() ? person.identity() : person.identity().or(mark.who())));
            }
        }
        return named;
    }
}
