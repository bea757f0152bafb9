package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class ExportTest {
    private static final Solutions MODEL = Solutions.model();
    private static final StageFile STAGE_2 = Solutions.fileOf("ExtendedFormula");

    @Test
    void aStubKeepsItsContractAndNothingOfTheSolution() {
        String stub = Stubber.stub(STAGE_2, MODEL.text("ExtendedFormula")).text();

        assertThat(stub)
                .contains(
                        "Rules: no-iteration",
                        "// TODO\n        throw new Todo(\"eliminate\");",
                        "extended.put(clause, clause)")
                .doesNotContain("private static", "import satlab.formula.Formula;", "mapKeys(");
    }

    @Test
    void theExportHoldsWhatStudentsNeedAndItsLinksLeadSomewhere() throws IOException {
        Map<String, byte[]> files = Export.of(Solutions.ROOT, 1);

        assertThat(files).containsKeys("README.md", "stages.md", "satlab", ".gitlab-ci.yml", "rubric.yaml");
        assertThat(files.keySet())
                .noneMatch(path -> path.matches(".*(hidden|solutions/|examples/(class|submission)|target/).*"));
        assertThat(new String(files.get(Solutions.fileOf("Formula").path()), UTF_8))
                .isEqualTo(MODEL.text("Formula"));
        assertThat(new String(files.get(STAGE_2.path()), UTF_8)).contains("// TODO");
        files.forEach((path, bytes) -> Pattern.compile("]\\((?!http)([^)#\\s]+)")
                .matcher(path.endsWith(".md") ? new String(bytes, UTF_8) : "")
                .results()
                .map(link -> Path.of(path).resolveSibling(link.group(1)).normalize())
                .forEach(target -> assertThat(files.keySet())
                        .as("%s links to %s", path, target)
                        .anyMatch(file -> Path.of(file).startsWith(target))));
    }

    @Test
    void aSolutionInAnyLayoutIsALeak() {
        List<Secret> secrets =
                Stubber.stub(STAGE_2, MODEL.text("ExtendedFormula")).secrets();
        Secret eliminate = secrets.stream()
                .filter(secret -> secret.name().endsWith(".eliminate"))
                .findFirst()
                .orElseThrow();
        String quoted = "# Notes\n\n" + eliminate.body().substring(1).strip().replaceAll("\\s+", "\n * ");

        assertThatThrownBy(() -> Leaks.check("notes.md", quoted, secrets))
                .isInstanceOf(BadInput.class)
                .hasMessageMatching("notes.md:[34]: .*ExtendedFormula.eliminate");
    }

    @Test
    void anExerciseWithNoStubIsRefused() {
        String renamed = MODEL.replace(
                        "ExtendedFormula", "public static List<Step> decide(", "static List<Step> decide(")
                .text("ExtendedFormula");

        assertThatThrownBy(() -> Stubber.stub(STAGE_2, renamed)).hasMessageContaining("decide has no stub");
    }

    @Test
    void aPublicHelperIsRefused() {
        String text =
                MODEL.add("ExtendedFormula", "public static void shortcut() {}").text("ExtendedFormula");

        assertThatThrownBy(() -> Stubber.stub(STAGE_2, text))
                .hasMessageStartingWith(STAGE_2.path() + ":" + Marks.lineOf(text, "shortcut"));
    }

    @Test
    void givenCodeThatNeedsARemovedHelperIsRefused() {
        String text = MODEL.body("ExtendedFormula.baseFormula", "smallestLiteral(extended); return null;")
                .text("ExtendedFormula");
        String stub = Stubber.stub(STAGE_2, text).text();

        assertThatThrownBy(() -> Parsed.checkCompiles(Map.of(STAGE_2.path(), stub)))
                .hasMessageContaining("smallestLiteral");
    }

    @Test
    void aFolderInUseIsLeftAlone(@TempDir Path folder) throws IOException {
        Path work = Files.writeString(folder.resolve("README.md"), "mine");

        assertThat(Run.of("skeleton", "--out", folder).exit()).isEqualTo(2);
        assertThat(work).hasContent("mine");
        assertThat(Run.of(
                                "skeleton",
                                "--out",
                                folder.resolve("new"),
                                "--solved",
                                Catalogue.stages().size() + 1)
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("new")).doesNotExist();
    }
}
