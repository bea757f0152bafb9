package satlab.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.report.Platforms.githubCommands;
import static satlab.grader.report.Platforms.vmcheckerGrade;
import static satlab.grader.report.Platforms.xpath;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;

class CiFormatsTest {
    private static final Report HOSTILE = Samples.quoting(Samples.HOSTILE);
    private static final Submission HOSTILE_FILES = Samples.submission(Samples.HOSTILE, Samples.HOSTILE);
    private static final Report UNMARKED = Samples.unmarked("only a PDF: " + Samples.HOSTILE);

    @TempDir
    Path folder;

    @Test
    void junitHasACaseForEachExerciseWithTheExplanationInItsText() throws Exception {
        String xml = render(Format.JUNIT, Samples.mixed());
        assertThat(xpath(xml, "concat(count(//testcase), ' ', count(//failure), ' ', count(//error))"))
                .isEqualTo(xpath(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors)"))
                .isEqualTo("10 5 4");
        assertThat(xpath(xml, "//testcase[@name='isValidClause']/failure"))
                .contains("4 / 10 points", "Formula.isValidClause(Clause.of())");
        assertThat(xpath(xml, "//testcase[@name='formulaLiterals']/failure")).contains("no-iteration");
        assertThat(xpath(xml, "//testcase[@name='complement']/@file")).isEqualTo("src/Formula-1.java");
    }

    @Test
    void junitStaysWellFormed() throws Exception {
        String xml = Format.JUNIT.render(HOSTILE, HOSTILE_FILES, false);
        assertThat(xpath(xml, "//error")).contains("}\"\\u0000\\u001b[31m<script>", "]]>&amp;");
        assertThat(xpath(render(Format.JUNIT, UNMARKED), "count(//error[contains(., 'only a PDF')])"))
                .isEqualTo("28");
    }

    @Test
    void gradescopeGetsScoresThatAddUp() throws IOException {
        JsonNode results = new ObjectMapper().readTree(render(Format.GRADESCOPE, Samples.mixed()));
        JsonNode tests = results.get("tests");
        assertThat(tests.valueStream()
                        .mapToDouble(test -> test.get("score").asDouble())
                        .sum())
                .isEqualTo(results.get("score").asDouble())
                .isEqualTo(10.5);
        assertThat(tests.findValuesAsText("status")).startsWith("passed", "failed", "failed");
        assertThat(tests.get(9).get("number").textValue()).isEqualTo("1.10");
        assertThat(tests.get(2).get("output").asText()).contains(Samples.MISTAKE);
    }

    @Test
    void gradescopeIsToldThatEverythingIsText() throws IOException {
        for (Report report : List.of(HOSTILE, UNMARKED)) {
            JsonNode results = new ObjectMapper().readTree(Format.GRADESCOPE.render(report, HOSTILE_FILES, false));
            List<String> outputs = results.findValuesAsText("output");
            assertThat(results.findValuesAsText("output_format"))
                    .hasSameSizeAs(outputs)
                    .containsOnly("text");
            assertThat(String.join("", outputs)).contains("<script>").doesNotContain("\0", "\r", "\ud800");
            assertThat(results.get("score").asDouble()).isEqualTo(report.score());
        }
    }

    @Test
    void githubAnnotatesTheFileWhereItWasUploaded() {
        List<String> commands = githubCommands(render(Format.GITHUB, Samples.mixed()));
        assertThat(commands.get(0))
                .startsWith("::error file=src/Formula-1.java,line=13,title=isValidClause%3A wrong answer::")
                .contains("%0Aexpected  false%0A");
        assertThat(commands.get(5)).as("a consequence follows the causes").contains("title=isValidFormula");
        assertThat(commands.get(6))
                .startsWith("::warning file=src/Formula-1.java,line=7,")
                .contains("25%25");
        assertThat(commands).last().isEqualTo("::notice title=Score 10.5 / 60::Next: Fix isValidClause.");
    }

    @Test
    void githubRunsNoCommandThatWasPrinted() {
        List<String> commands = githubCommands(Format.GITHUB.render(HOSTILE, HOSTILE_FILES, false));
        assertThat(commands).hasSize(3).allMatch(line -> line.matches("::(error|warning|notice) .*title=.*"));
        assertThat(commands.get(0).split("::")[1].split(",")).hasSize(3);
        assertThat(commands.get(0)).contains("100%250A%2C");
        assertThat(githubCommands(render(Format.GITHUB, UNMARKED)))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("::error title=satlab::Nothing could be marked: only a PDF");
    }

    @Test
    void githubGetsItsSummaryAndOutputsAppended() throws IOException {
        Path outputs = Files.writeString(folder.resolve("outputs"), "earlier=1\n");
        Format.GITHUB.publish(Samples.mixed(), Samples.SUBMISSION, Map.of("GITHUB_OUTPUT", outputs.toString()));
        assertThat(outputs).hasContent("earlier=1\nscore=10.5\nmax=60\npercent=17\n");
        assertThat(summary(Samples.mixed()))
                .startsWith("## satlab: 10.5 / 60")
                .contains("| `isValidClause` | 4 / 10 | :x: wrong answer |", Samples.MISTAKE);
    }

    @Test
    void githubSummaryQuotesTheSubmissionOnlyInsideCode() throws IOException {
        for (Report report : List.of(HOSTILE, UNMARKED)) {
            String summary = summary(report);
            String prose = summary.replaceAll("(?ms)^(`{3,})text\n.*?^ {0,3}\\1`* *$", "")
                    .replaceAll("(?<!`)(`+)(?!`).*?(?<!`)\\1(?!`)", "");
            assertThat(summary).contains("<script>");
            assertThat(prose).doesNotContain("<script>", "forged", "`");
        }
    }

    @Test
    void vmcheckerReadsOnlyOurTotal() {
        assertThat(render(Format.VMCHECKER, Samples.mixed())).endsWith("\nTotal: 17/100\n");
        assertThat(vmcheckerGrade(Format.VMCHECKER.render(HOSTILE, HOSTILE_FILES, false)))
                .isEqualTo(36);
        assertThat(vmcheckerGrade(render(Format.VMCHECKER, UNMARKED))).isZero();
    }

    @Test
    void vmcheckerGives100ForFullMarksOnly() {
        Map.of(300.0, 100, 299.99, 99, 87.0, 29, 0.0, 0).forEach((score, grade) -> {
            Report report = Samples.report("a", List.of(), Samples.passed("satisfy", score, 300, List.of(), ""));
            assertThat(vmcheckerGrade(render(Format.VMCHECKER, report))).isEqualTo(grade);
        });
    }

    @Test
    void theLargestReportKeepsWithinEveryLimit() throws IOException {
        String text = ("∧".repeat(99) + "\n").repeat(40);
        Failure failure = new Failure(Status.FAILED, text, text, text, text, text, text, Samples.at(1), text, 1);
        Report large = Samples.report(
                "a",
                IntStream.range(0, 100).mapToObj(i -> Note.info(text)).toList(),
                IntStream.range(0, 60)
                        .mapToObj(i -> Samples.failing("e" + i, 0, 1, failure, Samples.at(1), List.of(), List.of()))
                        .toArray(ExerciseResult[]::new));
        assertThat(render(Format.VMCHECKER, large).lines()).hasSizeLessThan(300).contains("Next: Fix isValidClause.");
        assertThat(githubCommands(render(Format.GITHUB, large))).hasSize(11);
        String summary = summary(large);
        assertThat(summary).contains("The rest is in the step's log.");
        assertThat(summary.getBytes(UTF_8).length).isLessThan(1 << 20);
        assertThat(render(Format.JUNIT, large).length()).isLessThan(30_000_000);
    }

    private String summary(Report report) throws IOException {
        Path file = Files.createTempFile(folder, "summary", ".md");
        Format.GITHUB.publish(report, HOSTILE_FILES, Map.of("GITHUB_STEP_SUMMARY", file.toString()));
        return Files.readString(file);
    }

    private static String render(Format format, Report report) {
        return format.render(report, Samples.SUBMISSION, false);
    }
}
