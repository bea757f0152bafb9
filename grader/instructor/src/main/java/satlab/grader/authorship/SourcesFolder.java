package satlab.grader.authorship;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.skeleton.Stubs;
import satlab.grader.source.Submission;

/**
 * The folder that a similarity tool reads: {@code submissions/ID/} for each student, and the stubs in {@code base/}.
 * Files from an earlier run are removed, since a student's old copy would match their new one. Threads may write
 * different students at once.
 */
public final class SourcesFolder {
    private static final String MARKER = "satlab-sources.txt";
    private static final String ABOUT = "Each run of satlab grade-class --sources replaces base/ and submissions/.\n";

    private final Path submissions;

    private SourcesFolder(Path submissions) {
        this.submissions = submissions;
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

    /** Creates or reopens a checked folder, writes the stubs, and removes the files of all but these students. */
    public static SourcesFolder open(Path root, Collection<String> ids) throws IOException {
        Outputs.write(Files.createDirectories(root).resolve(MARKER), ABOUT);
        Map<String, String> stubs = new TreeMap<>();
        for (StageFile file : Catalogue.files()) {
            stubs.put(file.fileName(), Stubs.of(file));
        }
        fill(root.resolve("base"), stubs);
        SourcesFolder folder = new SourcesFolder(Files.createDirectories(root.resolve("submissions")));
        folder.keepOnly(Set.copyOf(ids));
        return folder;
    }

    /** Writes a student's files as they were marked: in UTF-8, under their classes' names. */
    public void write(String id, Submission submission) throws IOException {
        Map<String, String> files = new TreeMap<>();
        submission.files().forEach(file -> files.put(file.fileName(), file.text()));
        fill(submissions.resolve(id), files);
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

    private void keepOnly(Collection<String> ids) throws IOException {
        for (Path folder : entries(submissions)) {
            if (!ids.contains(folder.getFileName().toString())) {
                remove(folder.getFileName().toString());
            }
        }
    }

    /** Makes these the only Java files in a folder. Anything else there is somebody's own, and stays. */
    private static void fill(Path folder, Map<String, String> files) throws IOException {
        for (Path old : entries(Files.createDirectories(folder))) {
            String name = old.getFileName().toString();
            if (name.endsWith(".java") && (!files.containsKey(name) || Files.isSymbolicLink(old))) {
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
