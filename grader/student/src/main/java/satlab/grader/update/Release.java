package satlab.grader.update;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;

/**
 * A folder that holds a students' version, with the files that its release brought, by path.
 *
 * @param extent the number of its stages and of its solved stages together, which grows as a term goes on
 */
record Release(Path folder, SortedMap<String, Manifest.Entry> files, int extent) {
    /** The first format kept no digest of a given file. */
    static final String UNKNOWN = "";

    private static final int MAX_MANIFEST_BYTES = 4 << 20;
    private static final String STUBS = ".satlab/stubs";

    static Release in(Path folder) throws IOException {
        Path file = folder.resolve(Manifest.PATH);
        if (!Files.isRegularFile(file)) {
            throw new BadInput(folder + " is not a students' version of the course: it has no " + Manifest.PATH);
        }
        String text = Text.read(file, MAX_MANIFEST_BYTES);
        Optional<Manifest> manifest = Manifest.parse(text);
        SortedMap<String, Manifest.Entry> files = new TreeMap<>();
        for (Manifest.Entry entry : manifest.isPresent() ? manifest.get().files() : firstFormat(folder, text)) {
            if (!folder.resolve(entry.path()).normalize().startsWith(folder)) {
                throw new BadInput(file + " names " + entry.path() + ", which is outside its folder");
            }
            files.put(entry.path(), entry);
        }
        return new Release(
                folder,
                files,
                manifest.map(one -> one.stages().size() + one.solved()).orElse(0));
    }

    /** Tells whether anyone has edited a file that is the student's to edit. */
    boolean hasWork() throws IOException {
        for (Manifest.Entry file : files.values()) {
            if (file.yours() && mayBeEdited(file.path())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the launcher has ever run here. */
    boolean wasUsed() {
        return Files.isDirectory(folder.resolve(".satlab/cache"));
    }

    boolean has(String path) {
        return Files.isRegularFile(folder.resolve(path));
    }

    String digest(String path) throws IOException {
        return Manifest.digest(Files.readAllBytes(folder.resolve(path)));
    }

    /** Tells whether a file is there, and is not known to be as the release brought it. */
    boolean mayBeEdited(String path) throws IOException {
        return has(path)
                && !(files.containsKey(path) && files.get(path).digest().equals(digest(path)));
    }

    /** That format lists the grader's sources, and keeps a copy of each stage file as it was released. */
    private static List<Manifest.Entry> firstFormat(Path folder, String text) throws IOException {
        List<String> given = new ArrayList<>(
                text.lines().skip(1).filter(line -> !line.isBlank()).toList());
        given.addAll(
                List.of(".satlab/solved", "docs/electives.md", "docs/engine.md", "docs/solving.md", "docs/trace.png"));
        for (int stage = 1; stage <= 6; stage++) {
            given.add("grader/src/test/java/satlab/suites/Stage" + stage + "Suite.java");
        }
        List<Manifest.Entry> entries = new ArrayList<>();
        Path stubs = folder.resolve(STUBS);
        try (Stream<Path> found = Files.isDirectory(stubs) ? Files.walk(stubs) : Stream.empty()) {
            for (Path stub : found.filter(Files::isRegularFile).toList()) {
                String path = stubs.relativize(stub).toString().replace('\\', '/');
                given.add(STUBS + "/" + path);
                entries.add(new Manifest.Entry(
                        path.replaceFirst("\\.stub$", ".java"), true, Manifest.digest(Files.readAllBytes(stub))));
            }
        }
        given.forEach(path -> entries.add(new Manifest.Entry(path, false, UNKNOWN)));
        return entries;
    }
}
