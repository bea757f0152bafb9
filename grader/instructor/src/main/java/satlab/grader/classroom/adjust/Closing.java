package satlab.grader.classroom.adjust;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Casebook.Applied;
import satlab.grader.classroom.adjust.Casebook.Contents;
import satlab.grader.classroom.adjust.Casebook.Task;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Plan;
import satlab.grader.report.view.Words;

/** The end of a whole run: it compares its rows with the last run's, and writes the casebook's contents. */
record Closing(Casebook book, Plan plan, List<Item> items, Adjustments adjustments) {
    private static final int NAMED = 10;

    void write(List<Entry> entries, String title, String deadline, Optional<Path> folder, Consumer<String> warn) {
        Map<String, List<Applied>> applied = new TreeMap<>();
        for (Entry entry : entries) {
            applied.put(
                    entry.id(),
                    adjustments.of(entry.id()).stream().map(Closing::applied).toList());
        }
        book.contents().ifPresent(last -> warnOfVanished(last.applied(), applied, warn));
        folder.filter(Files::isDirectory).ifPresent(home -> warnOfUnread(home, warn));
        applied.values().removeIf(List::isEmpty);
        book.store(new Contents(
                Casebook.FORMAT,
                title,
                deadline,
                adjustments.zone().getId(),
                folder.or(() -> adjustments.paths().stream()
                                .filter(Files::isDirectory)
                                .findFirst())
                        .map(book::relative)
                        .orElse(""),
                adjustments.paths().stream()
                        .map(book::relative)
                        .filter(path -> !path.isEmpty())
                        .toList(),
                items,
                plan.exercises().stream()
                        .map(exercise ->
                                new Task(exercise.name(), exercise.file().fileName(), exercise.methods()))
                        .toList(),
                Catalogue.files().stream().collect(Collectors.toMap(StageFile::fileName, Closing::javadoc)),
                entries.stream().map(Student::of).toList(),
                applied));
    }

    /** The review page writes there, and {@code --adjustments} takes that folder's place. */
    private void warnOfUnread(Path home, Consumer<String> warn) {
        List<Path> both = new ArrayList<>(adjustments.paths());
        both.add(home);
        List<Path> read = SheetReader.files(adjustments.paths(), again -> {});
        SheetReader.files(both, again -> {}).stream()
                .filter(sheet -> !read.contains(sheet))
                .forEach(sheet -> warn.accept(
                        sheet + " is not applied, since --adjustments names others; give that folder too, or none"));
    }

    private static Applied applied(Adjustment row) {
        return new Applied(
                row.origin().sheet().getFileName().toString(), row.item().name() + " " + row.action(), row.deed());
    }

    /** In a sheet that is still read, a new value is an edit, and so is a comment that was taken back. */
    private void warnOfVanished(
            Map<String, List<Applied>> last, Map<String, List<Applied>> now, Consumer<String> warn) {
        Set<String> read = SheetReader.files(adjustments.paths(), again -> {}).stream()
                .map(file -> file.getFileName().toString())
                .collect(Collectors.toSet());
        Map<String, List<String>> gone = new TreeMap<>();
        for (String id : new TreeMap<>(last).keySet()) {
            List<Applied> left = new ArrayList<>(now.getOrDefault(id, last.get(id)));
            for (Applied row : last.get(id)) {
                boolean edited = read.contains(row.sheet())
                        && (row.subject().endsWith(" " + Adjustment.Action.COMMENT)
                                || left.stream()
                                        .anyMatch(other -> other.subject().equals(row.subject())));
                if (!edited && left.stream().noneMatch(other -> other.deed().equals(row.deed()))) {
                    gone.computeIfAbsent(row.sheet(), unused -> new ArrayList<>())
                            .add(id + " " + row.deed());
                }
            }
        }
        gone.forEach((sheet, rows) -> warn.accept("this run lacks " + Words.count(rows.size(), "change")
                + " that the last one had from " + sheet + ": "
                + rows.stream().limit(NAMED).collect(Collectors.joining("; "))
                + (rows.size() > NAMED ? "; and " + (rows.size() - NAMED) + " more" : "")
                + (read.contains(sheet) ? "" : ". To keep them, give --adjustments once for each sheet, or a folder")));
    }

    private static String javadoc(StageFile file) {
        String source = "/satlab/grader/course/given/" + file.className().replace('.', '/') + ".java";
        try (InputStream in = Closing.class.getResourceAsStream(source)) {
            return in == null
                    ? ""
                    : Text.decode(in.readAllBytes())
                            .lines()
                            .map(String::strip)
                            .filter(line -> line.startsWith("*") || line.startsWith("/**"))
                            .collect(Collectors.joining("\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
