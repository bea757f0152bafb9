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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** The files of the students' version. Only what is listed here goes in. */
final class Export {
    /** Marks a students' version. The launcher reads it: a checksum, then the files that the grader is built from. */
    static final String RELEASE = ".satlab/release";

    /** Holds the number of the last solved stage. */
    static final String SOLVED = ".satlab/solved";

    static final String LAUNCHER = "satlab";

    private static final String STUBS = ".satlab/stubs/";
    private static final String OVERLAY = "students/";
    private static final String PICTURE = "docs/trace.png";
    private static final int LARGEST_FILE = 4 << 20;

    private static final List<String> FILES = List.of(
            ".gitattributes",
            ".gitignore",
            LAUNCHER,
            "stages.md",
            "docs/electives.md",
            "docs/engine.md",
            "docs/solving.md");
    private static final Pattern BUILD_FILE = Pattern.compile(
            "rubric\\.yaml|([^/]+/)?pom\\.xml|[^/]+/src/main/(.*\\.(java|jte|yaml|properties|css|js)|jte/\\.jteroot)");
    private static final Pattern OTHER_FILE =
            Pattern.compile("grader/src/test/java/.*/Stage\\d+Suite\\.java|examples/problems/.*|" + OVERLAY + ".*");
    private static final Pattern INSTRUCTORS_ONLY =
            Pattern.compile(".*/(hidden|satlab/bench|satlab/grader/(classroom|skeleton|bundle))/.*");
    private static final String ALL_SUITES = "<include>**/*Suite.java</include>";

    private Export() {}

    /** Returns each file by its path, with the stages after {@code lastSolved} stubbed. */
    static SortedMap<String, byte[]> of(Path checkout, int lastSolved) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        for (String path : candidates(checkout)) {
            boolean listed = FILES.contains(path)
                    || BUILD_FILE.matcher(path).matches()
                    || OTHER_FILE.matcher(path).matches();
            if (listed && !INSTRUCTORS_ONLY.matcher(path).matches()) {
                files.put(path.replaceFirst("^" + OVERLAY, ""), Text.read(checkout.resolve(path), LARGEST_FILE));
            }
        }
        files.compute("grader/pom.xml", (path, pom) -> withoutElectives(pom));
        List<Secret> secrets = stub(files, lastSolved);
        files.forEach((path, text) -> Leaks.check(path, text, secrets));
        files.put(RELEASE, release(files));
        files.put(SOLVED, lastSolved + "\n");
        for (StageFile file : Catalogue.files()) {
            // Not .java, so that neither an IDE nor the grader takes it for the student's work.
            files.put(STUBS + file.path().replace(".java", ".stub"), files.get(file.path()));
        }
        SortedMap<String, byte[]> export = new TreeMap<>();
        files.forEach((path, text) -> export.put(path, text.getBytes(UTF_8)));
        export.put(PICTURE, Files.readAllBytes(checkout.resolve(PICTURE)));
        return export;
    }

    private static List<String> candidates(Path checkout) throws IOException {
        List<String> places = new ArrayList<>(FILES);
        places.addAll(List.of("pom.xml", "rubric.yaml", "examples/problems", OVERLAY));
        Stream.concat(Catalogue.files().stream().map(StageFile::module), Stream.of("grader"))
                .distinct()
                .forEach(module -> places.addAll(List.of(module + "/pom.xml", module + "/src")));
        List<String> paths = new ArrayList<>();
        for (Path place :
                places.stream().map(checkout::resolve).filter(Files::exists).toList()) {
            try (Stream<Path> files = Files.walk(place)) {
                files.filter(Files::isRegularFile)
                        .forEach(file ->
                                paths.add(checkout.relativize(file).toString().replace('\\', '/')));
            }
        }
        return paths;
    }

    private static List<Secret> stub(Map<String, String> files, int lastSolved) throws IOException {
        List<Secret> secrets = new ArrayList<>();
        Map<String, String> stubs = new TreeMap<>();
        for (StageFile file : Catalogue.files()) {
            if (!files.containsKey(file.path())) {
                throw new BadInput(file.path() + ": no such file, so its exercises have no stubs");
            }
            if (file.stage() > lastSolved) {
                Stubber.Stubbed stubbed = Stubber.stub(file, files.get(file.path()));
                stubs.put(file.path(), stubbed.text());
                secrets.addAll(stubbed.secrets());
            }
        }
        if (!stubs.isEmpty()) {
            Parsed.checkCompiles(stubs);
        }
        files.putAll(stubs);
        return secrets;
    }

    /** A plain {@code mvn test} must not fail a student on stages that they never chose. */
    private static String withoutElectives(String pom) {
        if (pom == null || !pom.contains(ALL_SUITES)) {
            throw new BadInput("grader/pom.xml: Surefire's includes must hold " + ALL_SUITES);
        }
        return pom.replace(
                ALL_SUITES,
                Catalogue.stages().stream()
                        .filter(stage -> !stage.elective())
                        .map(stage -> ALL_SUITES.replace("*Suite", "Stage" + stage.number() + "Suite"))
                        .collect(Collectors.joining("\n" + " ".repeat(12))));
    }

    private static String release(SortedMap<String, String> files) {
        CRC32 checksum = new CRC32();
        StringBuilder given = new StringBuilder();
        files.forEach((path, text) -> {
            if (BUILD_FILE.matcher(path).matches()) {
                checksum.update(text.getBytes(UTF_8));
                if (Catalogue.files().stream().noneMatch(file -> file.path().equals(path))) {
                    given.append(path).append('\n');
                }
            }
        });
        return Long.toHexString(checksum.getValue()) + "\n" + given;
    }
}
