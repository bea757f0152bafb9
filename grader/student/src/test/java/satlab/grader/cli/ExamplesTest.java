package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.collect.Collector;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExampleTally;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.Format;
import satlab.grader.report.ReportJson;
import satlab.grader.source.ExamplesFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Definitions;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class ExamplesTest {
    private static final String MIXED = """
            // Übung 1
            isPureLiteral(5, {{1}})  =  true
            isPureLiteral(-1,
                    {{-1, 2},   // a comment
                     {1}})
                =  true
            isPureLiteral(1, {{1, 2} = true
            My examples
                isPureLiteral(-2, {{2}}) = false
            """;

    @TempDir
    Path checkout;

    @Test
    void eachLineIsJudgedByItselfWithNoCode() throws IOException {
        JsonNode judged = json(MIXED.getBytes(UTF_8), "--exercise", "isPureLiteral");

        assertThat(judged.path("exercises")).singleElement().satisfies(exercise -> {
            assertThat(exercise.path("right").asInt()).isEqualTo(2);
            assertThat(exercise.path("wrong").findValuesAsText("line")).containsExactly("3");
            assertThat(exercise.at("/wrong/0/why").asText()).contains("occurs in {1}");
            assertThat(exercise.path("caught").asInt())
                    .isBetween(2, exercise.path("mistakes").asInt());
        });
        assertThat(judged.path("unreadable").findValuesAsText("line")).containsExactly("7", "8");
    }

    @Test
    void theFileMayBeSavedInAnyWay() throws IOException {
        JsonNode clean = json(MIXED.getBytes(UTF_8));

        for (byte[] saved : List.of(
                ("\uFEFF" + MIXED.replace("\n", "\r\n")).getBytes(UTF_8),
                MIXED.getBytes(UTF_16),
                MIXED.replace("\n", "\r").getBytes(Charset.forName("windows-1252")),
                MIXED.replace("-", "\u2212")
                        .replace("    ", "\t")
                        .replace(' ', '\u00a0')
                        .getBytes(UTF_8))) {
            assertThat(json(saved)).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eliminate(1, {{-1, 2}, {2}}) = {{2} <- {-1, 2}}     | 1 right and 0 wrong
            eliminate(1, {{-1, 2}, {2}}) = {{2}}                | 1 right and 0 wrong
            eliminate(1, {{-1, 2}, {2}}) = {{2} <- {2, 3}}      | 0 right and 1 wrong
            satisfy({{1, 2}}) = Some({1})                       | 1 right and 0 wrong
            satisfy({{1, 2}}) = Some({-2, -1})                  | 0 right and 1 wrong
            interpretations({7}) = [{-7}, {7}]                  | 1 right and 0 wrong
            * Formula.isunitclause({2, 3}) == FALSE;            | 1 right and 0 wrong
            isUnitClause({}) = false                            | catching 0 of
            decide([]) = []                                     | the contract promises nothing
            isUnitClaus({1}) = true                             | isUnitClause
            isUnitClause({0}) = true                            | cannot be read
            stress() = true                                     | not judged
            """)
    void aVerdictFollowsTheContract(String example, String said) throws IOException {
        Files.writeString(checkout.resolve(ExamplesFile.NAME), example);

        assertThat(Checkouts.run(checkout, "examples").out()).containsIgnoringCase(said);
    }

    @Test
    void aMistakeIsDescribedOnlyOnceItIsCaught() throws IOException {
        List<? extends Mistake<?>> all = Definitions.of("isPureLiteral").allMistakes();
        List<? extends Mistake<?>> caught = Definitions.of("isPureLiteral")
                .caughtBy(Definitions.of("isPureLiteral")
                        .read("isPureLiteral(5, {{1}}) = true")
                        .arguments());
        Files.writeString(checkout.resolve(ExamplesFile.NAME), "isPureLiteral(5, {{1}}) = true");

        String shown = Checkouts.run(checkout, "examples").out();

        assertThat(caught).isNotEmpty().hasSizeLessThan(all.size());
        all.forEach(mistake -> assertThat(shown.contains(mistake.description())).isEqualTo(caught.contains(mistake)));
        assertThat(all).filteredOn(mistake -> !caught.contains(mistake)).anyMatch(one -> shown.contains(one.hint()));
    }

    @Test
    void whatIsPastALimitIsRefusedByName() throws IOException {
        Path file = checkout.resolve(ExamplesFile.NAME);
        Files.writeString(file, "isUnitClause(" + "{".repeat(3000) + "\nisUnitClause(" + "{".repeat(9000));
        assertThat(Checkouts.run(checkout, "examples").out()).contains(":1: cannot be read", "over 4000 characters");

        Files.writeString(file, "x".repeat(ExamplesFile.MOST_BYTES + 1));
        Run large = Checkouts.run(checkout, "examples");
        assertThat(large.exit()).isEqualTo(2);
        assertThat(large.err()).contains("larger than the limit").hasLineCount(1);
    }

    @Test
    void theStarterFileHasNoExamplesAndLosesToAnyOther() throws IOException {
        Files.copy(Solutions.ROOT.resolve("students/" + ExamplesFile.NAME), checkout.resolve(ExamplesFile.NAME));
        assertThat(Collector.examples(checkout).isBlank()).isTrue();

        Files.writeString(checkout.resolve("My-Examples (1).txt.txt"), MIXED);
        assertThat(Collector.examples(checkout))
                .isEqualTo(new ExamplesFile("My-Examples (1).txt.txt", MIXED, List.of()));
    }

    @Test
    void aPackCarriesThemToAReportWhereTheyEarnPointsAndRunOnTheCode() throws IOException {
        Checkouts.write(
                checkout,
                Solutions.model()
                        .body(
                                "Formula.isPureLiteral",
                                "return literal != 98765 && !formulaLiterals(formula).contains(-literal);"));
        Files.writeString(checkout.resolve(ExamplesFile.NAME), MIXED + "isPureLiteral(98765, {{1}}) = true\n");
        Submission found = Collector.collect(checkout);
        Path zip = Files.write(
                checkout.resolve(".pack.zip"),
                Pack.of(checkout, found.files())
                        .with(checkout, found.examples())
                        .zip());
        Path rubric = Files.writeString(checkout.resolve(".rubric.yaml"), """
                format: 1
                stages:
                  1:
                    examples: {points: 10}
                    exercises:
                """ + onlyIsPureLiteral());
        Report report;
        try (Grader grader = new Grader()) {
            report = grader.grade(
                    Collector.collect(zip),
                    new Plan(Plan.select(List.of(1), List.of()), Rubric.read(rubric), 1, false, false));
        }

        ExampleTally tally = report.examples().get(0);
        double earned = Points.round(10.0 * tally.caught() / tally.mistakes());
        assertThat(report.exercises()).map(ExerciseResult::score).containsExactly(6.0, earned);
        assertThat(List.of(report.score(), report.max())).containsExactly(Points.round(6 + earned), 16.0);
        assertThat(report.notes())
                .map(Note::toString)
                .anyMatch(note -> note.startsWith("my-examples.txt:3: wrong"))
                .anyMatch(note -> note.startsWith("my-examples.txt:10: your code fails"));
        assertThat(Format.TEXT.render(report, found, false)).contains("INCOMPLETE  examples1");
        assertThat(ReportJson.read(Files.writeString(checkout.resolve(".json"), ReportJson.write(report))))
                .isEqualTo(report);
    }

    private static String onlyIsPureLiteral() {
        StringBuilder lines = new StringBuilder();
        Catalogue.stage(1)
                .exercises()
                .forEach(exercise -> lines.append("      " + exercise.name()
                        + (exercise.name().equals("isPureLiteral") ? ": {points: 6}\n" : ": {skip: true}\n")));
        return lines.toString();
    }

    private JsonNode json(byte[] file, String... flags) throws IOException {
        Files.write(checkout.resolve(ExamplesFile.NAME), file);
        List<String> arguments = new ArrayList<>(List.of("examples", "--format", "json"));
        arguments.addAll(List.of(flags));
        return new ObjectMapper()
                .readTree(Checkouts.run(checkout, arguments.toArray()).out());
    }
}
