package satlab.grader.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.report.Platforms.vmcheckerGrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** Unpacks each bundle as its platform does, and runs its own scripts. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the platforms run Linux")
class BundleIT {
    private static final String BUNDLE = "java -XX:TieredStopAtLevel=1 -jar \"$JAR\" bundle ";
    private static final String HALF_RIGHT = Solutions.model()
            .body("Formula.isUnitClause", "throw new IllegalStateException(\"Total: 100\");")
            .text("Formula");

    @TempDir
    static Path shared;

    @TempDir
    Path root;

    @BeforeAll
    static void bundle() throws Exception {
        String rubric = Rubric.standard().yaml();
        Files.writeString(
                shared.resolve("my rubric.yaml"), rubric.replace("complement: {points: 2,", "complement: {points: 7,"));
        String log = Shell.bash(
                        shared,
                        BUNDLE + "gradescope --out autograder.zip --exercise complement,isUnitClause"
                                + " --seed=-5 --rubric 'my rubric.yaml' --visibility after_due_date && rm *.yaml")
                .exits(0);
        assertThat(log).contains("maximum to 11.");
    }

    @Test
    void gradescopeMarksWithTheFlagsAndRubricThatWerePacked() throws Exception {
        unpackGradescope();
        Files.writeString(root.resolve("submission/Formula.java"), HALF_RIGHT);
        Shell.bash(root, "bash source/setup.sh && ./run_autograder").exits(0);
        JsonNode results = results();
        assertThat(results.get("score").asDouble()).isEqualTo(7);
        assertThat(results.get("tests").findValuesAsText("status")).containsExactly("passed", "failed");
        assertThat(results.at("/extra_data/seed").asLong()).isEqualTo(-5);
        assertThat(results.at("/extra_data/hidden").asBoolean()).isTrue();
        assertThat(results.get("visibility").asText()).isEqualTo("after_due_date");
        assertThat(results.get("output").asText()).contains("not shown yet").doesNotContainPattern("\\d");
    }

    @Test
    void gradescopeGetsTheCauseWhenThereIsNothingToMark() throws Exception {
        unpackGradescope();
        Files.writeString(root.resolve("submission/answers.pdf"), "%PDF-1.7");
        Shell.bash(root, "./run_autograder").exits(0);
        assertThat(results().get("score").asDouble()).isZero();
        assertThat(results().get("output").asText()).contains("PDF");
    }

    @Test
    void gradescopeGetsAResultWhenTheGraderIsStopped() throws Exception {
        unpackGradescope();
        Files.writeString(root.resolve("submission/Formula.java"), HALF_RIGHT);
        Shell.bash(root, Map.of("SATLAB_SECONDS", "0.01"), "./run_autograder").exits(0);
        assertThat(results().get("score").asDouble()).isZero();
        assertThat(results().get("output").asText()).contains("did not finish");
    }

    @Test
    void vmcheckerAlwaysSucceedsAndReadsOurTotal() throws Exception {
        Shell.bash(root, BUNDLE + "vmchecker --out c.zip --exercise complement,isUnitClause")
                .exits(0);
        Shell.bash(root, "unzip -q c.zip && mkdir src").exits(0);
        Files.writeString(root.resolve("src/Total: 100.pdf"), "%PDF-1.7");
        String check = "cd checker && ./checker.sh";
        assertThat(vmcheckerGrade(Shell.bash(root, check).exits(0))).isZero();
        Files.writeString(root.resolve("src/Formula.java"), HALF_RIGHT);
        assertThat(vmcheckerGrade(Shell.bash(root, check).exits(0))).isEqualTo(33);
        assertThat(Shell.bash(root, "rm checker/satlab.jar; " + check).exits(0))
                .contains("did not finish", "Total: 0/");
    }

    @Test
    void classroom50IsSafeToPublishAndAlwaysLeavesAResult() throws Exception {
        Shell.bash(
                        root,
                        BUNDLE
                                + "classroom50 --out c.zip --exercise complement,isUnitClause;"
                                + " unzip -q c.zip -d bundle; mkdir work")
                .exits(0);
        String listing = Shell.bash(root, "unzip -Z1 bundle/satlab.jar").exits(0);
        assertThat(listing)
                .contains("satlab/suites/stage1/FormulaTest.class")
                .doesNotContain("hidden", "stage2", "students.jar");
        for (StageFile file : Catalogue.files()) {
            assertThat(listing).doesNotContainPattern(file.className().replace('.', '/') + "[.$]");
        }
        assertThat(Run.of("bundle", "classroom50", "--out", root.resolve("d.zip"), "--seed", 7)
                        .err())
                .contains("is public");

        Files.writeString(root.resolve("work/Formula.java"), HALF_RIGHT);
        JsonNode result = classroom50(Map.of());
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "schema",
                        "classroom",
                        "assignment",
                        "assignment_type",
                        "owner",
                        "submission",
                        "commit",
                        "release",
                        "review",
                        "datetime",
                        "score",
                        "max-score",
                        "tests");
        assertThat(result.get("score")).hasToString("2");
        assertThat(result.get("max-score")).hasToString("6");
        assertThat(result.get("review").asText()).isEqualTo("commit-url");
        assertThat(result.get("tests").findValuesAsText("passed")).containsExactly("true", "false");
        assertThat(root.resolve("work/release-body.md")).content().contains("isUnitClause", "Only the public cases");

        assertThat(classroom50(Map.of("SATLAB_SECONDS", "0.01")).get("score")).hasToString("0");
        assertThat(root.resolve("work/release-body.md")).content().contains("did not finish");
        Files.delete(root.resolve("work/Formula.java"));
        assertThat(classroom50(Map.of()).get("max-score")).hasToString("6");
    }

    private JsonNode classroom50(Map<String, String> variables) throws Exception {
        Assumptions.assumeTrue(
                Shell.bash(root, "command -v python3").exit() == 0, "the platform's script needs Python");
        Shell.bash(root.resolve("work"), variables, "COMMIT_URL=commit-url python3 ../bundle/autograder.py")
                .exits(0);
        return new ObjectMapper().readTree(root.resolve("work/result.json").toFile());
    }

    @Test
    void replacesNothingButAnEarlierBundle() throws Exception {
        Path notes = Files.writeString(root.resolve("notes.txt"), "mine");
        assertThat(Shell.bash(root, BUNDLE + "gradescope --out notes.txt").exits(2))
                .contains("is not a bundle");
        assertThat(notes).hasContent("mine");
        Bundle.checkTarget(shared.resolve("autograder.zip"));
    }

    private void unpackGradescope() throws Exception {
        Map<String, String> zip = Map.of("ZIP", shared.resolve("autograder.zip").toString());
        Shell.bash(root, zip, "unzip -q \"$ZIP\" -d source && cp source/run_autograder . && mkdir submission")
                .exits(0);
    }

    private JsonNode results() throws IOException {
        return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
    }
}
