package satlab.grader.authorship;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.report.view.Words;
import satlab.grader.skeleton.Stubs;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/**
 * The folder that a similarity tool reads: {@code submissions/ID/} for each student, the stubs in {@code base/}, and
 * {@code earlier/} for the instructor to fill. What an earlier run wrote for an id that has left the class is removed,
 * since a student's old copy would match their new one. Nothing else is. Threads may write different students at once.
 */
@API(status = API.Status.MAINTAINED)
public final class SourcesFolder {
    private static final String MARKER = "satlab-sources.txt";
    private static final String SKIPPED = "not-compared.txt";
    private static final String ABOUT = """
            Put earlier years' folders, one for each student, in earlier/.
            Each run of satlab grade-class --sources replaces base/, and these folders in submissions/:
            """;

    private final Path root;
    private final Path submissions;
    private final Consumer<String> warn;
    private final Parsable parsable = new Parsable();
    private final Set<String> skipped = new TreeSet<>();

    private SourcesFolder(Path root, Consumer<String> warn) throws IOException {
        this.root = root;
        this.submissions = Files.createDirectories(root.resolve("submissions"));
        this.warn = warn;
    }

    /**
     * Refuses a folder that this run must not write to.
     *
     * @param uploads the class's download, which it must not overlap
     * @param marks the folder of marks, in which it may be a folder of its own
     */
    public static void check(Path root, Path uploads, Path marks) throws IOException {
        Path real = Outputs.real(root);
        if (real.startsWith(Outputs.real(uploads)) || Outputs.real(uploads).startsWith(real)) {
            throw new BadInput(root + ": --sources and the submissions must not lie one inside the other");
        }
        if (Outputs.real(marks).startsWith(real)
                || real.startsWith(Outputs.real(marks).resolve("students"))) {
            throw new BadInput(root + ": --sources needs a folder of its own, such as " + marks.resolve("sources"));
        }
        if (Files.exists(root) && !isOurs(root)) {
            throw new BadInput(root + ": already exists and was not written by --sources; choose another folder");
        }
    }

    /** As {@link #open(Path, Collection, Consumer)}, but it prints nothing. */
    public static SourcesFolder open(Path root, Collection<String> ids) throws IOException {
        return open(root, ids, unheard -> {});
    }

    /** Creates or reopens a checked folder, writes the stubs, and removes what it wrote for all but these students. */
    public static SourcesFolder open(Path root, Collection<String> ids, Consumer<String> warn) throws IOException {
        Path marker = Files.createDirectories(root).resolve(MARKER);
        String before = Files.exists(marker) ? Text.decode(Files.readAllBytes(marker)) : ABOUT;
        Set<String> written = before.lines().collect(Collectors.toSet());
        if (!Files.exists(marker)) {
            Outputs.write(marker, ABOUT);
        }
        SourcesFolder folder = new SourcesFolder(root, warn);
        Set<String> current = new TreeSet<>(ids);
        List<String> others = new ArrayList<>();
        for (Path entry : entries(folder.submissions)) {
            String id = entry.getFileName().toString();
            if (!current.contains(id) && written.contains(id)) {
                folder.remove(id);
            } else if (!current.contains(id)) {
                others.add(id);
            } else if (!written.contains(id) && before.startsWith(ABOUT) && !isListed(marker, id)) {
                throw new BadInput(entry + ": --sources did not write this, and a student has the same id; move it to "
                        + root.resolve("earlier"));
            }
        }
        others.removeIf(name -> name.startsWith("."));
        if (!others.isEmpty()) {
            warn.accept(folder.submissions + " also holds " + Words.count(others.size(), "folder") + " of no student in"
                    + " this class, such as " + Collections.min(others) + "; they stay, and are compared too");
        }
        Outputs.write(marker, ABOUT + current.stream().map(id -> id + "\n").collect(Collectors.joining()));
        Map<String, String> stubs = new TreeMap<>();
        for (StageFile file : Catalogue.files()) {
            stubs.put(file.fileName(), Stubs.of(file));
        }
        fill(root.resolve("base"), stubs);
        Files.createDirectories(root.resolve("earlier"));
        Files.deleteIfExists(root.resolve(SKIPPED));
        return folder;
    }

    /** Another shard may have listed and written a student since this one read the list. */
    private static boolean isListed(Path marker, String id) throws IOException {
        return Text.decode(Files.readAllBytes(marker)).lines().anyMatch(id::equals);
    }

    /**
     * Writes a student's files as they were marked: in UTF-8, under their classes' names. JPlag drops a student without
     * a word if one file does not parse. So a stray brace is mended, and a file that is worse off is listed and set
     * aside.
     */
    public void write(String id, Submission submission) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (SourceFile file : submission.files()) {
            Optional<String> text = parsable.of(file.text());
            files.put(file.fileName() + (text.isPresent() ? "" : ".txt"), text.orElse(file.text()));
            if (text.isEmpty()) {
                skip(id + "/" + file.fileName());
            }
        }
        fill(submissions.resolve(id), files);
    }

    private synchronized void skip(String file) throws IOException {
        skipped.add(file);
        Outputs.write(root.resolve(SKIPPED), String.join("\n", skipped) + "\n");
        warn.accept(file + " has a syntax error, so a similarity tool cannot read it; see " + root.resolve(SKIPPED));
    }

    /** Removes a student's files, if there are any. */
    public void remove(String id) throws IOException {
        Path folder = submissions.resolve(id);
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            fill(folder, Map.of());
            if (entries(folder).isEmpty()) {
                Files.delete(folder);
            }
        }
    }

    /** Makes these the only Java files in a folder. Anything else there is somebody's own, and stays. */
    private static void fill(Path folder, Map<String, String> files) throws IOException {
        for (Path old : entries(Files.createDirectories(folder))) {
            String name = old.getFileName().toString();
            if (name.matches(".*\\.java(\\.txt)?") && (!files.containsKey(name) || Files.isSymbolicLink(old))) {
                Files.delete(old);
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Outputs.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static boolean isOurs(Path root) throws IOException {
        // The listing comes first, as another shard may be writing the marker just now.
        return Files.isDirectory(root)
                && (entries(root).stream()
                                .allMatch(
                                        entry -> entry.getFileName().toString().startsWith("."))
                        || Files.exists(root.resolve(MARKER)));
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.toList();
        }
    }
}
