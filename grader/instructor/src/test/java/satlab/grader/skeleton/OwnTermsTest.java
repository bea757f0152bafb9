package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.testing.Solutions;

/** A release follows whatever an instructor writes in the rubric and the course file. */
class OwnTermsTest {
    private static final String COURSE = """
            format: 1
            name: Logic <b>101</b>
            contact: first_last@example.org
            zone: Europe/Bucharest
            hints: 1
            late: {penalty: 10, cap: 50}
            deadlines:
              lab1: {stages: [1], due: 2026-10-05T23:59}
            """;

    @TempDir
    static Path folder;

    private static Map<String, String> release;

    @BeforeAll
    static void release() throws IOException {
        Rubric rubric = rubric(Rubric.standard()
                .yaml()
                .replaceFirst("no-iteration: .*", "no-iteration: 40")
                .replaceFirst("  1:\n", "  1:\n    examples: {points: 5}\n")
                .replaceFirst("isPureLiteral: .*", "isPureLiteral: {points: 6, rules: [no-mutation]}")
                .replaceAll("(isValidFormula|clauseVariables|decide|queens|stress|decode): .*", "$1: {skip: true}"));
        CourseFile course = CourseFile.read(Files.writeString(folder.resolve("course.yaml"), COURSE));
        release = new TreeMap<>();
        new Export(new Teaching(Solutions.ROOT, rubric, course), Scope.everything(rubric))
                .sources()
                .forEach((path, bytes) -> release.put(path.replaceAll(".*/(?=.*java$)", ""), new String(bytes, UTF_8)));
    }

    @Test
    void theHandoutAndTheStubsHaveTheRubricsPointsAndRules() {
        assertThat(release.get("stages.md"))
                .contains("| `isPureLiteral` | 6 | |", "| 40% |", "Stage 1 is worth 89 points", "| 5 | |")
                .contains("| `isUnitClause` | 4 | no-round-trip |")
                .doesNotContain("<!--");
        assertThat(release.get("Formula.java"))
                .contains("The rule no-mutation holds for every exercise here")
                .contains("</pre>\n     */\n    public static boolean isPureLiteral")
                .contains("Rules: no-round-trip.\n     */\n    public static boolean isUnitClause");
    }

    @Test
    void whatIsSkippedIsNowhere() {
        assertThat(release).doesNotContainKeys("Queens.java", "QueensTest.java");
        release.forEach((path, text) -> assertThat(text).as(path).doesNotContain("isValidFormula", "`stress`"));
    }

    @Test
    void whatIsSkippedButNeededIsGivenWithItsHelpers() {
        assertThat(release.get("Formula.java"))
                .contains("Given: this is written for you.")
                .doesNotContain("Todo(\"clauseVariables\")")
                .contains("Todo(\"formulaVariables\")");
        assertThat(release.get("ExtendedFormula.java"))
                .contains("private static", "Todo(\"eliminate\")")
                .doesNotContain("Todo(\"decide\")", "scanLeft");
        assertThat(release.get("ThreeColoring.java")).contains(" decode(").doesNotContain("Todo(\"decode\")");
        assertThat(release.get("stages.md")).doesNotContain("| `decide` |", "| `clauseVariables` |");
        assertThat(release.get("FormulaTest.java")).doesNotContain("clauseVariables");
    }

    @Test
    void studentsGetOnlyWhatTheyMayKnowOfTheCourseFile() {
        assertThat(release.get("stages.md"))
                .contains("**Logic \\<b\\>101\\</b\\>**", "first_last@example.org")
                .contains(
                        "| lab1 | stage 1 | 5 October 2026, 23:59 (Europe/Bucharest) |",
                        "10% of the maximum, up to 50%");
        assertThat(release.get("course.yaml")).contains("hints: 1").doesNotContain("deadlines");
    }

    @Test
    void aHintBeyondTheLimitIsInNoFile() throws IOException {
        Rubric rubric = Rubric.standard();
        Scope scope = Scope.of(List.of(1), 0);
        StageFiles files = StageFiles.of(CourseSources::of, rubric, scope);

        String jar = Jars.read(StudentsJar.of(scope, files, rubric, 1, exercise -> false)).entrySet().stream()
                .filter(file -> file.getKey().startsWith("satlab/"))
                .map(file -> new String(file.getValue(), ISO_8859_1))
                .collect(Collectors.joining());

        for (Exercise exercise : rubric.exercises()) {
            for (int i = 0; i < exercise.hints().size(); i++) {
                assertThat(jar.contains(exercise.hints().get(i)))
                        .as("hint %d of %s", i + 1, exercise.name())
                        .isEqualTo(i == 0 && scope.has(exercise.stage()));
            }
        }
    }

    @Test
    void aFaultyMarkerIsNamed() {
        GeneratedParts parts = new GeneratedParts(Rubric.standard(), CourseFile.NONE);

        assertThatThrownBy(() ->
                        parts.filled("a.md", "\n<!-- generated: stage 1 -->\n<!-- generated: points -->\n<!-- end -->"))
                .hasMessageStartingWith("a.md:2: this generated part has no end");
        assertThatThrownBy(() -> parts.filled("a.md", "<!-- generated: pints -->\n<!-- end -->"))
                .hasMessageStartingWith("a.md:1: there is no generated part");
    }

    @Test
    void aFolderIsWrittenWholeOrNotAtAll() throws IOException {
        Path out = folder.resolve("out");
        Map<String, byte[]> clashing = new TreeMap<>(Map.of("a/b", new byte[1], "a/b/c", new byte[1]));

        assertThatThrownBy(() -> new Folder(out).write(clashing)).hasMessageEndingWith("nothing was written");
        assertThat(out).doesNotExist();

        Files.writeString(Files.createDirectory(out).resolve("UNFINISHED-RELEASE.txt"), "");
        new Folder(out).write(Map.of(Export.LAUNCHER, new byte[1]));
        assertThat(out.toFile().list()).containsExactly(Export.LAUNCHER);
    }

    @Test
    @Tag("slow")
    void anyOneExerciseMayBeSkipped() throws IOException {
        // Each takes a second or two, so all are tried only with -Dskip.every=1.
        int every = Integer.getInteger("skip.every", 5);
        for (Exercise exercise : Catalogue.exercises()) {
            if (exercise.stage() > 0 && Catalogue.exercises().indexOf(exercise) % every == 0) {
                Rubric rubric = rubric(Rubric.standard()
                        .yaml()
                        .replaceFirst(" " + exercise.name() + ": .*", " " + exercise.name() + ": {skip: true}"));
                Map<String, byte[]> files = new Export(
                                new Teaching(Solutions.ROOT, rubric, CourseFile.NONE), Scope.everything(rubric))
                        .sources();

                files.forEach((path, bytes) -> assertThat(new String(bytes, UTF_8))
                        .as(path)
                        .doesNotContain("Todo(\"" + exercise.name() + "\")"));
                assertThat(new String(files.get(Export.HANDOUT), UTF_8))
                        .doesNotContain("| `" + exercise.name() + "` |");
            }
        }
    }

    private static Rubric rubric(String text) throws IOException {
        return Rubric.read(Files.writeString(folder.resolve("rubric.yaml"), text));
    }
}
