package satlab.grader.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.report.Platforms.vmcheckerGrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Solutions;

/** Unpacks each bundle as its platform does, and runs its own scripts. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the platforms run Linux")
class BundleIT {
    private static final String BUNDLE = "java -jar \"$JAR\" bundle ";
    private static final String HALF_RIGHT = Solutions.model()
            .body("Formula.isUnitClause", "throw new IllegalStateException(\"Total: 100\");")
            .text("Formula");

    @TempDir
    static Path shared;

    @TempDir
    Path root;

    @BeforeAll
    static void bundle() throws Exception {
        String rubric = Files.readString(Path.of("../rubric.yaml"));
        Files.writeString(
                shared.resolve("my rubric.yaml"), rubric.replace("complement: {points: 2}", "complement: {points: 7}"));
        String log = Shell.run(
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
        Shell.run(root, "bash source/setup.sh && ./run_autograder").exits(0);
        JsonNode results = results();
        assertThat(results.get("score").asDouble()).isEqualTo(7);
        assertThat(results.get("tests").findValuesAsText("status")).containsExactly("passed", "failed");
        assertThat(results.at("/extra_data/seed").asLong()).isEqualTo(-5);
        assertThat(results.at("/extra_data/hidden").asBoolean()).isTrue();
        assertThat(results.get("visibility").asText()).isEqualTo("after_due_date");
    }

    @Test
    void gradescopeGetsTheCauseWhenThereIsNothingToMark() throws Exception {
        unpackGradescope();
        Files.writeString(root.resolve("submission/answers.pdf"), "%PDF-1.7");
        Shell.run(root, "./run_autograder").exits(0);
        assertThat(results().get("score").asDouble()).isZero();
        assertThat(results().get("output").asText()).contains("PDF");
    }

    @Test
    void gradescopeGetsAResultWhenTheGraderIsStopped() throws Exception {
        unpackGradescope();
        Files.writeString(root.resolve("submission/Formula.java"), HALF_RIGHT);
        Shell.run(root, Map.of("SATLAB_SECONDS", "0.01"), "./run_autograder").exits(0);
        assertThat(results().get("score").asDouble()).isZero();
        assertThat(results().get("output").asText()).contains("did not finish");
    }

    @Test
    void vmcheckerAlwaysSucceedsAndReadsOurTotal() throws Exception {
        Shell.run(root, BUNDLE + "vmchecker --out c.zip --exercise complement,isUnitClause")
                .exits(0);
        Shell.run(root, "unzip -q c.zip && mkdir src").exits(0);
        Files.writeString(root.resolve("src/Total: 100.pdf"), "%PDF-1.7");
        String check = "cd checker && ./checker.sh";
        assertThat(vmcheckerGrade(Shell.run(root, check).exits(0))).isZero();
        Files.writeString(root.resolve("src/Formula.java"), HALF_RIGHT);
        assertThat(vmcheckerGrade(Shell.run(root, check).exits(0))).isEqualTo(33);
        assertThat(Shell.run(root, "rm checker/satlab.jar; " + check).exits(0)).contains("did not finish", "Total: 0/");
    }

    @Test
    void replacesNothingButAnEarlierBundle() throws Exception {
        Path notes = Files.writeString(root.resolve("notes.txt"), "mine");
        assertThat(Shell.run(root, BUNDLE + "gradescope --out notes.txt").exits(2))
                .contains("is not a bundle");
        assertThat(notes).hasContent("mine");
        Bundle.checkTarget(shared.resolve("autograder.zip"));
    }

    private void unpackGradescope() throws Exception {
        Map<String, String> zip = Map.of("ZIP", shared.resolve("autograder.zip").toString());
        Shell.run(root, zip, "unzip -q \"$ZIP\" -d source && cp source/run_autograder . && mkdir submission")
                .exits(0);
    }

    private JsonNode results() throws IOException {
        return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
    }
}
