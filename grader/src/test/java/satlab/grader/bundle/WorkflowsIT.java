package satlab.grader.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.report.Platforms.githubCommands;
import static satlab.grader.report.Platforms.xpath;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import satlab.testing.Shell;
import satlab.testing.Solutions;

/** Runs the commands in the CI files, in a checkout whose launcher starts the packaged jar. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the jobs run on Linux")
class WorkflowsIT {
    private static final String FORMULA = "formula/src/main/java/satlab/formula/Formula.java";

    @TempDir
    Path checkout;

    @BeforeEach
    void checkOut() throws IOException {
        Path launcher = checkout.resolve("satlab");
        Files.writeString(
                launcher, "#!/bin/sh\nexec java -XX:TieredStopAtLevel=1 -Dsatlab.home=\"$PWD\" -jar \"$JAR\" \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Files.createDirectories(checkout.resolve(FORMULA).getParent());
        Files.writeString(
                checkout.resolve(FORMULA),
                Solutions.model()
                        .body("Formula.isUnitClause", "return clause.literals().size() <= 1;")
                        .text("Formula"));
    }

    @Test
    void theStudentsGitHubJobAnnotatesTheFaultAndFails() throws Exception {
        String script = commands(yaml("students/.github/workflows/grade.yml").at("/jobs/grade"));
        String log = Shell.bash(checkout, Map.of("GITHUB_STEP_SUMMARY", "summary.md"), script)
                .exits(1);
        assertThat(githubCommands(log).get(0))
                .startsWith("::error file=" + FORMULA + ",line=")
                .contains("isUnitClause");
        assertThat(checkout.resolve("summary.md")).content().contains("Only the public cases ran");
    }

    @Test
    void theStudentsGitLabJobLeavesItsReportWhereItSays() throws Exception {
        JsonNode job = yaml("students/.gitlab-ci.yml").get("grade");
        String script = job.get("script").valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"));
        assertThat(Shell.bash(checkout, script).exits(1)).contains("WRONG ANSWER  isUnitClause");
        String xml = Files.readString(
                checkout.resolve(job.at("/artifacts/reports/junit").asText()));
        assertThat(xpath(xml, "//testcase[failure]/@name")).isEqualTo("isUnitClause");
    }

    @Test
    void theInstructorsWorkflowGivesEveryRepositoryARow() throws Exception {
        JsonNode jobs = yaml(".github/workflows/mark.yml").get("jobs");
        String github = "gh() { [ \"$2\" = repos/course/student-a/tarball/4f2a9c1 ] && tar cz formula satlab; }\n";
        Map<String, String> variables = Map.of(
                "REPOSITORIES", "course/student-a@4f2a9c1,\r\n course/student-b",
                "STAGES", "1",
                "SEED", "7",
                "RUNNER_TEMP", checkout.toString());
        String log = Shell.bash(checkout, variables, github + commands(jobs.get("fetch")) + commands(jobs.get("mark")))
                .exits(0);
        assertThat(githubCommands(log)).containsExactly("::warning::Could not download course/student-b");
        assertThat(Files.readAllLines(checkout.resolve("marks/grades.csv")))
                .hasSize(3)
                .anyMatch(row -> row.contains("course--student-a") && row.matches(".*,9\\d(\\.\\d+)?,.*"))
                .anyMatch(row -> row.contains("course--student-b") && row.contains("empty"));

        Map<String, String> mistyped = Map.of("REPOSITORIES", "../student-a");
        assertThat(Shell.bash(checkout, mistyped, "cd marks\n" + github + commands(jobs.get("fetch")))
                        .exits(2))
                .contains("Expected OWNER/NAME");
    }

    /** Joins a job's scripts. An expression in one would paste its value into the shell unquoted. */
    private static String commands(JsonNode job) {
        String script = job.get("steps")
                .valueStream()
                .map(step -> step.path("run").asText())
                .collect(Collectors.joining("\n"));
        assertThat(script).doesNotContain("${{");
        return script + "\n";
    }

    private static JsonNode yaml(String path) throws IOException {
        return new ObjectMapper().valueToTree(new Yaml().load(Files.readString(Solutions.ROOT.resolve(path))));
    }
}
