package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.update.Manifest;

/** The files of the students' version, by path. Only what is listed here goes in. */
final class Export {
    static final String LAUNCHER = "satlab";
    static final String PLAYGROUND = "/PlaygroundTest.java";

    private static final String JAR = ".satlab/satlab.jar";
    private static final String ENGINE_SOURCES = ".satlab/satlab-sources.jar";
    private static final String TESTS = "grader/src/test/java/";
    private static final String ELECTIVES = "            <!-- ELECTIVES -->\n";
    private static final int LARGEST_FILE = 4 << 20;

    private static final List<String> ALWAYS = List.of(".gitattributes", ".gitignore", LAUNCHER, "satlab.cmd");
    private static final List<String> MANUALS =
            List.of("docs/electives.md", "docs/engine.md", "docs/solving.md", "docs/trace.png");

    private final Path checkout;
    private final Scope scope;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final List<Secret> secrets = new ArrayList<>();

    /** Gathers all that a student can read, which takes no built jar. */
    Export(Path checkout, Scope scope) throws IOException {
        this.checkout = checkout;
        this.scope = scope;
        for (String path : ALWAYS) {
            copy(path);
        }
        for (String path : scope.electives().isEmpty() ? List.<String>of() : MANUALS) {
            copy(path);
        }
        files.putAll(folder("students", ""));
        files.putAll(folder("examples/problems", "examples/problems/"));
        addStageFiles();
        for (StageFile file : scope.files()) {
            addSurroundings(file);
        }
        addHandouts();
        leaveOutElectives();
        checkLeaks(files);
    }

    SortedMap<String, byte[]> sources() {
        return new TreeMap<>(files);
    }

    /**
     * Adds what is built in advance, and the manifest.
     *
     * @param playgrounds those of the last release, by path. They stay as they are, so that no merge touches them.
     */
    SortedMap<String, byte[]> whole(Map<String, byte[]> playgrounds) throws IOException {
        SortedMap<String, byte[]> whole = sources();
        whole.putAll(playgrounds);
        whole.put(JAR, StudentsJar.of(scope, secrets));
        SortedMap<String, byte[]> engine = folder("engine/src/main/java", "");
        engine.putAll(folder("formats/src/main/java", ""));
        engine.put("README.md", Files.readAllBytes(checkout.resolve("docs/engine.md")));
        checkLeaks(engine);
        whole.put(ENGINE_SOURCES, Jars.write(engine));
        List<String> stageFiles = scope.files().stream().map(StageFile::path).toList();
        List<Manifest.Entry> entries = whole.entrySet().stream()
                .map(file -> new Manifest.Entry(
                        file.getKey(),
                        stageFiles.contains(file.getKey()) || file.getKey().endsWith(PLAYGROUND),
                        Manifest.digest(file.getValue())))
                .toList();
        whole.put(
                Manifest.PATH,
                new Manifest(scope.stages(), scope.solved(), entries).text().getBytes(UTF_8));
        return whole;
    }

    private void addStageFiles() throws IOException {
        Map<String, String> stubs = new TreeMap<>();
        for (StageFile file : Catalogue.files()) {
            String solved = read(file.path());
            if (scope.solves(file)) {
                put(file.path(), solved);
            } else {
                // A stage that is not released has secrets too.
                Stubber.Stubbed stubbed = Stubber.stub(file, solved);
                secrets.addAll(stubbed.secrets());
                if (scope.has(file)) {
                    stubs.put(file.path(), stubbed.text());
                }
            }
        }
        if (!stubs.isEmpty()) {
            Parsed.checkCompiles(stubs);
        }
        stubs.forEach(this::put);
    }

    /** Adds a stage file's given types, tests and playground. */
    private void addSurroundings(StageFile file) throws IOException {
        for (String name : CourseSources.givenBeside(file)) {
            String path = file.module() + "/src/main/java/" + name.replace('.', '/') + ".java";
            put(path, read(path));
        }
        String test = file.suite().replace('.', '/') + ".java";
        put(TESTS + test, read("grader/suites/src/main/java/" + test));
        String suite = TESTS + "satlab/suites/Stage" + file.stage() + "Suite.java";
        put(suite, read(suite));
        String tests = file.module() + "/src/test/java";
        folder(tests, tests + "/").forEach((path, bytes) -> {
            if (path.endsWith(PLAYGROUND)) {
                files.put(path, bytes);
            }
        });
    }

    private void addHandouts() {
        put("stages.md", Handouts.chapters(read("stages.md"), scope));
        Map<String, String> pages = new TreeMap<>();
        files.forEach((path, bytes) -> {
            if (path.endsWith(".md") && !path.startsWith("examples/")) {
                pages.put(path, Text.decode(bytes).replace("\r\n", "\n"));
            }
        });
        pages.keySet().forEach(path -> put(path, Handouts.withoutDeadLinks(path, pages, files.keySet())));
    }

    /** A plain {@code mvn test} must not fail a student on stages that they never chose. */
    private void leaveOutElectives() {
        String pom = read("students/pom.xml");
        if (!pom.contains(ELECTIVES)) {
            throw new BadInput("students/pom.xml: Surefire's excludes must hold the line " + ELECTIVES.strip());
        }
        put(
                "pom.xml",
                pom.replace(
                        ELECTIVES,
                        scope.electives().stream()
                                .map(stage ->
                                        ELECTIVES.replaceFirst("<.*>", "<exclude>**/stage" + stage + "/*</exclude>"))
                                .collect(Collectors.joining())));
    }

    private void checkLeaks(Map<String, byte[]> released) {
        Leaks leaks = new Leaks(secrets);
        released.forEach((path, bytes) -> leaks.check(path, Text.decode(bytes)));
    }

    /** Reads a folder's files as they are, each under a prefix and its path in the folder. */
    private SortedMap<String, byte[]> folder(String path, String prefix) throws IOException {
        Path folder = checkout.resolve(path);
        SortedMap<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (Files.size(file) > LARGEST_FILE) {
                    throw new BadInput(file + " is over 4 MB, which is too large for the students' version");
                }
                found.put(prefix + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return found;
    }

    private String read(String path) {
        return Text.read(checkout.resolve(path), LARGEST_FILE).replace("\r\n", "\n");
    }

    private void copy(String path) throws IOException {
        files.put(path, Files.readAllBytes(checkout.resolve(path)));
    }

    private void put(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
    }
}
