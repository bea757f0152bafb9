package satlab.grader.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.adjust.Dossier;
import satlab.grader.classroom.adjust.Item;
import satlab.grader.classroom.adjust.SheetReader;
import satlab.grader.classroom.adjust.Student;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.mark.Report;
import satlab.grader.report.ReportJson;

/** One marker's share of a marks folder, as one run of {@code grade-class} left it. Files are read as needed. */
final class Marks {
    private final Path folder;
    private final Casebook book;
    private final List<FileTime> written;
    private final Casebook.Contents contents;
    private final SheetReader reader;
    private final Map<String, Work> works = new LinkedHashMap<>();
    private final Map<String, Dossier> dossiers = new HashMap<>();
    private final Map<String, Flags> flags = new HashMap<>();

    private record Flags(List<Adjustment> rows, List<String> open) {}

    Marks(Path folder, Share share, boolean blind) {
        this.folder = folder;
        this.book = new Casebook(folder);
        this.written = book.written();
        this.contents = book.contents()
                .orElseThrow(() -> new BadInput(folder + ": "
                        + (Files.isDirectory(folder.resolve("students"))
                                ? "these marks lack the students' code; run grade-class on them once more"
                                : "this is no folder of marks; grade-class makes one")));
        this.reader = new SheetReader(contents.students(), contents.items(), ZoneId.of(contents.zone()));
        List<Work> all = new ArrayList<>();
        contents.students().stream()
                .filter(student -> !student.upload().isEmpty())
                .collect(Collectors.groupingBy(Student::upload, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(members -> all.add(Work.of(members)));
        if (blind) {
            // The order of names would give them away.
            all.sort(Comparator.comparing(Work::key));
        }
        all.stream().filter(share::holds).forEach(work -> works.put(work.key(), work));
    }

    /** Tells whether a later run has changed the folder. */
    boolean isOutdated() {
        return !book.written().equals(written);
    }

    /** Says so if a run is under way or was killed, as the reports may then be of other uploads than the code. */
    Optional<String> problem() {
        return Optional.of("grade-class has not finished with these marks, so some findings may be out of date.")
                .filter(unused -> FileSet.isUnfinished(folder));
    }

    Casebook.Contents contents() {
        return contents;
    }

    SheetReader reader() {
        return reader;
    }

    List<Work> works() {
        return List.copyOf(works.values());
    }

    Work work(String key) {
        return Optional.ofNullable(works.get(key))
                .orElseThrow(() -> new Refusal(404, "Your share has no such upload."));
    }

    List<Item> manual() {
        return contents.items().stream()
                .filter(item -> item.level() == Item.Level.MANUAL)
                .toList();
    }

    /** Somebody whom the grader failed on has none, and is shown as having no code. */
    Dossier dossier(String id) {
        return dossiers.computeIfAbsent(
                id, unused -> book.dossier(id).orElse(new Dossier(id, "", List.of(), List.of(), Map.of())));
    }

    /** Returns a student's reasons for a look. The list asks for everybody's each time, so they are remembered. */
    List<String> flags(String id, List<Adjustment> rows) {
        return flags.compute(
                        id,
                        (unused, known) -> known != null && known.rows.equals(rows)
                                ? known
                                : new Flags(rows, dossier(id).open(rows)))
                .open;
    }

    Optional<Report> report(Work work) {
        Path file = folder.resolve("students").resolve(work.first()).resolve("report.json");
        try {
            return Files.isRegularFile(file) && file.toRealPath().startsWith(folder.toRealPath())
                    ? Optional.of(ReportJson.read(file))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
