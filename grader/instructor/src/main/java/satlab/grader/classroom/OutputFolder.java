package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.course.CourseFile;
import satlab.grader.mark.Report;
import satlab.grader.report.FinalMark;
import satlab.grader.report.ReportJson;
import satlab.grader.source.Submission;

/**
 * The folder of results. Each file appears whole or not at all, and a student's stamp is written last, so a run that
 * is killed at any moment leaves nothing that the next one would wrongly trust. From its first change until its end,
 * the folder says that it is unfinished.
 */
final class OutputFolder implements Closeable {
    /** In a student's folder, a link to their sheet. The sheet has the answers, so it lies apart from their report. */
    static final String QUESTIONS = "questions.html";

    private static final String SHEETS = "questions";
    private static final String ALL_SHEETS = "index.html";

    // Not dot files, which CI systems leave out of artifacts.
    private static final String MARKER = "satlab-class.txt";
    private static final String STAMP = "stamp.txt";
    private static final String STUDENTS = "students";
    private static final String JSON = "report.json";
    private static final String HTML = "report.html";
    private static final String ABOUT =
            "Each run of satlab grade-class replaces the files in this folder. Copy a file before editing it.\n";

    // Past the marker's text, since Windows would refuse to read or copy a locked range.
    private static final long LOCKS = 1 << 20;

    private final Path root;
    private final FileChannel marker;
    private final CourseFile course;
    private boolean unsettled;

    private OutputFolder(Path root, FileChannel marker, CourseFile course) {
        this.course = course;
        this.root = root;
        this.marker = marker;
    }

    /** Creates or reopens the folder, and locks it against every run but the other shards of the same split. */
    static OutputFolder open(Path root, Path source, Shard shard, CourseFile course) throws IOException {
        Path real = Outputs.real(root);
        if (real.startsWith(source.toRealPath()) || source.toRealPath().startsWith(real)) {
            throw new BadInput(root + ": --out and the submissions must not lie one inside the other");
        }
        if (Files.exists(root) && !isOurs(root)) {
            throw new BadInput(root + ": already exists and was not written by grade-class; choose another --out");
        }
        Files.createDirectories(real);
        FileChannel marker = FileChannel.open(root.resolve(MARKER), CREATE, WRITE);
        if (!lock(marker, shard)) {
            marker.close();
            throw new BadInput(root + ": another grade-class is writing to it");
        }
        try {
            marker.write(ByteBuffer.wrap(ABOUT.getBytes(UTF_8)), 0);
            if (shard.equals(Shard.ALL)) {
                clearPartial(root);
                FileSet.recover(root, ClassFiles.NAMES);
            }
        } catch (IOException e) {
            marker.close();
            throw e;
        }
        return new OutputFolder(root, marker, course);
    }

    /** A step that reads the folder and then writes to it. */
    interface Step<T> {
        T run() throws IOException;
    }

    /** Does a step while the other shards wait. */
    <T> T alone(Step<T> step) throws IOException {
        FileLock lock;
        try {
            lock = marker.lock(LOCKS - 1, 1, false);
        } catch (IOException unsupported) {
            return step.run();
        }
        try (lock) {
            return step.run();
        }
    }

    private static boolean lock(FileChannel marker, Shard shard) {
        long width = LOCKS / shard.count();
        try {
            return marker.tryLock(LOCKS + (shard.index() - 1) * width, width, false) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException unsupported) {
            // Some network file systems have no locks; that is no reason not to mark.
            return true;
        }
    }

    /** Shards may have been joined by copying only their {@code students} folders. */
    private static boolean isOurs(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return false;
        }
        List<String> names = names(root);
        if (names.contains(STUDENTS)
                && List.of(STUDENTS, "review", Casebook.OWN_SHEETS, Claim.FILE).containsAll(names)) {
            return names(root.resolve(STUDENTS)).stream()
                    .allMatch(id ->
                            Files.exists(root.resolve(STUDENTS).resolve(id).resolve(STAMP)));
        }
        return List.of(Claim.FILE).containsAll(names) || names.contains(MARKER);
    }

    private static List<String> names(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.map(path -> path.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    Path root() {
        return root;
    }

    /** Returns where a student's sheet of questions goes. */
    Path sheet(String id) {
        String name = id + ".html";
        return root.resolve(SHEETS).resolve(name.equalsIgnoreCase(ALL_SHEETS) ? "_" + name : name);
    }

    /** Returns the file that prints all the sheets. */
    Path allSheets() {
        return root.resolve(SHEETS).resolve(ALL_SHEETS);
    }

    Path file(String name) {
        return root.resolve(name);
    }

    Path folder(String id) {
        return root.resolve(STUDENTS).resolve(id);
    }

    /** Returns the ids that have reports here, from this run or an earlier one. */
    List<String> ids() throws IOException {
        return names(root.resolve(STUDENTS));
    }

    /** Returns the stored report, unless there is none or it is damaged. */
    Optional<Report> report(String id) {
        try {
            return Optional.of(ReportJson.read(folder(id).resolve(JSON)));
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    /** Tells whether a student's reports were made from these inputs, and have not been changed since. */
    boolean isMarkedFrom(String id, String inputs) throws IOException {
        Path folder = folder(id);
        return Stream.of(JSON, HTML).allMatch(name -> Files.isRegularFile(folder.resolve(name)))
                && holds(
                        folder.resolve(STAMP),
                        stamp(
                                inputs,
                                Files.readAllBytes(folder.resolve(JSON)),
                                Files.readAllBytes(folder.resolve(HTML))));
    }

    /** Writes the reports, unless they already show this mark. */
    void store(String id, String inputs, Report report, Submission submission, FinalMark mark) throws IOException {
        String json = mark.json(report);
        if (!isMarkedFrom(id, inputs)) {
            // Whatever else was made of the earlier upload is out of date too.
            discard(id);
        } else if (holds(folder(id).resolve(JSON), json) && namesCourse(id, report, submission, mark)) {
            return;
        }
        unsettle();
        Path folder = Files.createDirectories(folder(id));
        String html = mark.html(report, submission, course);
        write(folder.resolve(JSON), json);
        write(folder.resolve(HTML), html);
        write(folder.resolve(STAMP), stamp(inputs, json.getBytes(UTF_8), html.getBytes(UTF_8)));
    }

    /** The course's name and contact are on the page alone, so the JSON does not show that they have changed. */
    private boolean namesCourse(String id, Report report, Submission submission, FinalMark mark) throws IOException {
        return course.name().or(course::contact).isEmpty()
                || holds(folder(id).resolve(HTML), mark.html(report, submission, course));
    }

    /** Removes what runs wrote for a student, the stamp first. A file of the instructor's stays. */
    void discard(String id) throws IOException {
        Path folder = folder(id);
        if (Files.deleteIfExists(sheet(id))) {
            Files.deleteIfExists(allSheets());
        }
        if (!Files.isDirectory(folder)) {
            return;
        }
        unsettle();
        for (String name : List.of(STAMP, JSON, HTML, QUESTIONS)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        clearPartial(folder);
        if (PathUtils.isEmptyDirectory(folder)) {
            Files.delete(folder);
        }
    }

    /** Returns the checksum of the upload that a student's reports were made from. */
    Optional<String> stampedUpload(String id) throws IOException {
        Path stamp = folder(id).resolve(STAMP);
        return Files.isRegularFile(stamp)
                ? Text.decode(Files.readAllBytes(stamp))
                        .lines()
                        .filter(line -> line.startsWith("submission ") || line.startsWith("refusal "))
                        .map(line -> line.substring(line.indexOf(' ') + 1))
                        .findFirst()
                : Optional.empty();
    }

    /** Once a report changes, the class's files no longer go with the reports. */
    private synchronized void unsettle() throws IOException {
        if (!unsettled) {
            FileSet.unsettle(root);
            unsettled = true;
        }
    }

    /** Clears away what a killed run was writing. */
    private static void clearPartial(Path folder) throws IOException {
        try (DirectoryStream<Path> partial = Files.newDirectoryStream(folder, "*.part")) {
            for (Path file : partial) {
                Files.delete(file);
            }
        }
    }

    static boolean holds(Path file, String text) throws IOException {
        return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8));
    }

    static void write(Path file, String text) throws IOException {
        if (!holds(file, text)) {
            write(file, out -> out.write(text.getBytes(UTF_8)));
        }
    }

    /** A link is replaced and not followed, so nothing outside the folder changes. */
    static void write(Path file, Outputs.Contents contents) throws IOException {
        if (Files.isSymbolicLink(file)) {
            Files.delete(file);
        }
        Outputs.write(file, contents);
    }

    private static String stamp(String inputs, byte[] json, byte[] html) {
        return "format 1\n" + inputs + JSON + " " + Digest.of(json) + "\n" + HTML + " " + Digest.of(html) + "\n";
    }

    @Override
    public void close() throws IOException {
        marker.close();
    }
}
