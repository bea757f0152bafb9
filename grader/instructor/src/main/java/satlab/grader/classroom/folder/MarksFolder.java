package satlab.grader.classroom.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.export.Imports;
import satlab.grader.classroom.roster.Entries;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Person;
import satlab.grader.classroom.roster.Roster;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;

/**
 * One deadline's marks, as its {@code grades.csv} gives them.
 *
 * @param run empty in a folder of the first release
 */
@API(status = API.Status.INTERNAL)
public record MarksFolder(Path path, Optional<StoredRun> run, List<Mark> marks) {
    public static final String GRADES = "grades.csv";

    private static final List<String> NEEDED = List.of("id", "name", "score", "max", "status");

    /** Reads a finished folder, with all that its other files say of who is who. */
    public static MarksFolder read(Path folder, Consumer<String> warn) {
        if (FileSet.isUnfinished(folder)) {
            throw new BadInput(folder + " is unfinished: grade-class was stopped, is still running, or marked only one"
                    + " part; run it again without --shard");
        }
        if (!Files.isRegularFile(folder.resolve(GRADES))) {
            throw new BadInput(
                    folder + ": " + (Files.isDirectory(folder) ? "there is no grades.csv in it" : "not a folder")
                            + "; give the --out of a finished grade-class");
        }
        Optional<StoredRun> run = StoredRun.read(folder.resolve(StoredRun.FILE));
        List<Mark> marks = rows(folder.resolve(GRADES), folder, warn);
        if (run.isEmpty() && marks.stream().allMatch(mark -> mark.who().userId().isEmpty())) {
            marks = withCanvasIds(marks, folder.resolve(Imports.CANVAS), warn);
        }
        return new MarksFolder(folder, run, withWorksheet(marks, folder.resolve("worksheet.csv"), warn));
    }

    /** Reads just the rows of a folder's {@code grades.csv}, or of a file with some of them. Each id is there once. */
    public static List<Mark> rows(Path file, Path folder, Consumer<String> warn) {
        Sheet sheet = table(file, NEEDED, warn)
                .orElseThrow(() -> new BadInput(
                        file + ": not written by grade-class: it needs the columns " + String.join(", ", NEEDED)));
        GradeRows reader = new GradeRows(sheet, Basis.read(folder));
        Set<String> ids = new HashSet<>();
        List<Mark> marks = new ArrayList<>();
        for (Row row : sheet.rows()) {
            Mark mark = reader.mark(row);
            if (!ids.add(mark.id())) {
                throw sheet.fault(row, mark.id() + " is listed twice");
            }
            marks.add(mark);
        }
        return marks;
    }

    /** Returns the name of its deadline in the course file, if it was marked as one. */
    public Optional<String> deadline() {
        return run.map(StoredRun::deadline).filter(name -> !name.isEmpty());
    }

    /** Tells whether a roster said who was enrolled, so that everybody who handed in nothing has a row. */
    public boolean hadRoster() {
        return run.filter(found -> found.flags().containsKey("--roster")).isPresent();
    }

    /** Returns the marks whose student is known. An upload whose owner is in doubt must not find one elsewhere. */
    public List<Mark> owned() {
        return marks.stream().filter(mark -> !mark.isStray()).toList();
    }

    private static Optional<Sheet> table(Path file, List<String> titles, Consumer<String> warn) {
        return Grid.read(file, List.of(), warn)
                .table((row, next) ->
                        row.cells().stream().map(Sheet::title).toList().containsAll(titles) ? 1 : 0);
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
