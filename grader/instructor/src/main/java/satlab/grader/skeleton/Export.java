package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;
import satlab.grader.update.Manifest;

/** The files of the students' version, by path. Only what is listed here goes in. */
final class Export {
    static final String LAUNCHER = "satlab";
    static final String HANDOUT = "stages.md";

    private static final String PLAYGROUND = "/PlaygroundTest.java";
    private static final String EXAMPLES = "my-examples.txt";
    private static final String JAR = ".satlab/satlab.jar";
    private static final String ENGINE_SOURCES = ".satlab/satlab-sources.jar";
    private static final String ENGINE_MANUAL = "docs/engine.md";
    private static final String TESTS = "grader/src/test/java/";
    private static final String ELECTIVES = "            <!-- ELECTIVES -->\n";
    private static final String SUITE = """
            package satlab.suites;

            import org.junit.platform.suite.api.SelectPackages;
            import org.junit.platform.suite.api.Suite;

            /** Tests stage #: {@code mvn test -Dtest=Stage#Suite}. */
            @Suite
            @SelectPackages("satlab.suites.stage#")
            class Stage#Suite {}
            """;

    private static final List<String> ALWAYS = List.of(".gitattributes", ".gitignore", LAUNCHER, "satlab.cmd");
    private static final List<String> MANUALS =
            List.of("docs/electives.md", ENGINE_MANUAL, "docs/solving.md", "docs/trace.png");

    private final Teaching teaching;
    private final Path checkout;
    private final Scope scope;
    private final StageFiles stageFiles;
    private final SortedMap<String, byte[]> files = new TreeMap<>();

    /** Gathers all that a student can read, which takes no built jar. */
    Export(Teaching teaching, Scope scope) throws IOException {
        this.teaching = teaching;
        this.checkout = teaching.checkout();
        this.scope = scope;
        this.stageFiles = teaching.stageFiles(scope);
        for (String path : ALWAYS) {
            copy(path);
        }
        for (String path : scope.electives().isEmpty() ? List.<String>of() : MANUALS) {
            copy(path);
        }
        files.putAll(folder("students", ""));
        files.keySet().removeIf(this::isOfAnotherStage);
        files.putAll(folder("examples/problems", "examples/problems/"));
        addCode();
        addHandouts();
        addCourseFile();
        leaveOutElectives();
        checkLeaks(files);
    }

    static boolean isEdited(String path) {
        return isStudentsOwn(path)
                || Catalogue.files().stream().anyMatch(file -> file.path().equals(path));
    }

    /** Tells whether a file is the student's to fill, so that no later release may change it. */
    private static boolean isStudentsOwn(String path) {
        return path.endsWith(PLAYGROUND) || path.equals(EXAMPLES);
    }

    StageFiles stageFiles() {
        return stageFiles;
    }

    SortedMap<String, byte[]> sources() {
        return new TreeMap<>(files);
    }

    /**
     * Adds what is built in advance, and the manifest.
     *
     * @param last the last release's files that {@linkplain #isEdited students edit}. Their own stay as they
     *     are, and a stub gains no import that it can do without, since students add theirs in the same place. So a
     *     merge is clean.
     */
    SortedMap<String, byte[]> whole(Map<String, byte[]> last) throws IOException {
        SortedMap<String, byte[]> whole = sources();
        last.forEach((path, bytes) -> {
            if (isStudentsOwn(path)) {
                whole.put(path, bytes);
            } else if (whole.containsKey(path)) {
                whole.put(
                        path,
                        Stubber.withImportsOf(Text.decode(bytes), Text.decode(whole.get(path)))
                                .getBytes(UTF_8));
            }
        });
        Rubric rubric = teaching.rubric();
        int hints = teaching.course().hints().orElse(Integer.MAX_VALUE);
        whole.put(JAR, StudentsJar.of(scope, stageFiles, rubric, hints, rubric::sets));
        SortedMap<String, byte[]> engine = folder("engine/src/main/java", "");
        engine.putAll(folder("formats/src/main/java", ""));
        engine.put("README.md", Files.readAllBytes(checkout.resolve(ENGINE_MANUAL)));
        checkLeaks(engine);
        whole.put(ENGINE_SOURCES, Jars.write(engine));
        List<Manifest.Entry> entries = whole.entrySet().stream()
                .map(file ->
                        new Manifest.Entry(file.getKey(), isEdited(file.getKey()), Manifest.digest(file.getValue())))
                .toList();
        whole.put(
                Manifest.PATH,
                new Manifest(scope.stages(), scope.solved(), entries).text().getBytes(UTF_8));
        return whole;
    }

    /** A playground goes out with the first stage in its folder. */
    private boolean isOfAnotherStage(String path) {
        Predicate<StageFile> holds = file -> path.startsWith(file.module() + "/");
        return Catalogue.files().stream().anyMatch(holds)
                && stageFiles.released().keySet().stream().noneMatch(holds);
    }

    /** Adds the stage files, with their given types and their tests. */
    private void addCode() throws IOException {
        Map<String, String> code = new TreeMap<>();
        List<Exercise> skipped = Catalogue.exercises().stream()
                .filter(exercise -> !teaching.rubric().sets(exercise))
                .toList();
        for (StageFile file : Catalogue.files()) {
            for (String name : stageFiles.has(file.stage()) ? CourseSources.givenBeside(file) : List.<String>of()) {
                String path = file.module() + "/src/main/java/" + name.replace('.', '/') + ".java";
                put(path, read(path));
            }
            if (stageFiles.released().containsKey(file)) {
                code.put(file.path(), stageFiles.released().get(file));
            }
            List<Exercise> set = teaching.rubric().exercises().stream()
                    .filter(exercise -> exercise.file().equals(file))
                    .toList();
            if (scope.has(file) && !set.isEmpty()) {
                String model = read(file.path());
                set.forEach(exercise -> Statements.requireTrue(exercise, Contract.of(exercise, model)));
                code.put(
                        TESTS + file.suite().replace('.', '/') + ".java",
                        TestClass.filled(file, read(TestClass.path(file)), model, skipped));
                put(
                        TESTS + "satlab/suites/Stage" + file.stage() + "Suite.java",
                        SUITE.replace("#", String.valueOf(file.stage())));
            }
        }
        Parsed.checkCompiles(code);
        code.forEach(this::put);
    }

    private void addHandouts() {
        GeneratedParts.requireTables(HANDOUT, read(HANDOUT));
        put(HANDOUT, read(HANDOUT));
        GeneratedParts parts = new GeneratedParts(teaching.rubric(), teaching.course());
        Map<String, String> pages = new TreeMap<>();
        files.forEach((path, bytes) -> {
            if (path.endsWith(".md") && !path.startsWith("examples/")) {
                String page = parts.filled(path, Text.decode(bytes).replace("\r\n", "\n"));
                String plain = GeneratedParts.withoutMarkers(page);
                // The engine has a trail and a search of its own.
                pages.put(path, path.equals(ENGINE_MANUAL) ? plain : Mentions.without(stageFiles.absent(), plain));
            }
        });
        pages.compute(
                HANDOUT,
                (path, page) -> Handouts.chapters(
                        page, stageFiles::has, !scope.electives().isEmpty()));
        pages.keySet().forEach(path -> put(path, Handouts.withoutDeadLinks(path, pages, files.keySet())));
    }

    /** The instructor's file also names rosters, sheets and rubrics, so students get one of their own. */
    private void addCourseFile() {
        CourseFile course = teaching.course();
        Map<String, Object> known = new LinkedHashMap<>(Map.of("format", 1));
        course.name().ifPresent(name -> known.put("name", name));
        course.contact().ifPresent(contact -> known.put("contact", contact));
        course.hints().ifPresent(hints -> known.put("hints", hints));
        if (known.size() > 1) {
            put(CourseFile.FILE, new Yaml().dumpAsMap(known));
        }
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
                        Catalogue.stages().stream()
                                .filter(stage -> stage.elective() && stageFiles.has(stage.number()))
                                .map(Stage::number)
                                .map(stage ->
                                        ELECTIVES.replaceFirst("<.*>", "<exclude>**/stage" + stage + "/*</exclude>"))
                                .collect(Collectors.joining())));
    }

    private void checkLeaks(Map<String, byte[]> released) {
        Leaks leaks = new Leaks(stageFiles.secrets());
        released.forEach((path, bytes) -> leaks.check(path, Text.decode(bytes)));
    }

    /** Reads a folder's files as they are, each under a prefix and its path in the folder. */
    private SortedMap<String, byte[]> folder(String path, String prefix) throws IOException {
        Path folder = checkout.resolve(path);
        SortedMap<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (Files.size(file) > Teaching.LARGEST_FILE) {
                    throw new BadInput(file + " is over 4 MB, which is too large for the students' version");
                }
                found.put(prefix + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return found;
    }

    private String read(String path) {
        return teaching.read(path);
    }

    private void copy(String path) throws IOException {
        files.put(path, Files.readAllBytes(checkout.resolve(path)));
    }

    private void put(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
    }
}
