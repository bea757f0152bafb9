package satlab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.params.provider.ValueSource;
import satlab.formats.BadInput;
import satlab.grader.mark.Plan;

class RubricTest {
    private static final String STANDARD = Rubric.standard().yaml();

    @TempDir
    Path folder;

    @Test
    void whatIsWrittenReadsBackTheSame() throws IOException {
        Rubric rubric = read(edited("decode", "{skip: true}").replace("  2:\n", "  2:\n    examples: {points: 7.5}\n"));

        assertThat(rubric.sets(Catalogue.exercise("decode"))).isFalse();
        assertThat(rubric.examplePoints(2)).isEqualTo(7.5);
        assertThat(read(rubric.yaml())).isEqualTo(rubric).hasToString(rubric.toString());
    }

    @Test
    void aPlanDropsWhatIsSkippedAndAddsExamplesThatCount() throws IOException {
        Rubric rubric = read(
                edited("decode", "{points: 8, skip: true}").replace("  3:\n", "  3:\n    examples: {points: 5}\n"));

        Plan plan = new Plan(Plan.select(List.of(3), List.of()), rubric, 1, true, false);

        assertThat(plan.exercises())
                .map(Exercise::name)
                .doesNotContain("decode")
                .endsWith("stress", "examples3");
        assertThat(plan.hasAll(Catalogue.stage(3))).isTrue();
        assertThat(new Plan(plan.exercises(), rubric, 1, true, false)).isEqualTo(plan);
    }

    @Test
    void anExerciseThatAStoredRubricLacksIsNotSetWithOneWarning() throws IOException {
        Path file =
                Files.writeString(folder.resolve("run-rubric.yaml"), STANDARD.replaceAll(" +(decode|learn):.*\n", ""));
        List<String> warnings = new ArrayList<>();

        Rubric rubric = Rubric.read(file, warnings::add);

        assertThat(rubric.skipped()).contains("decode", "learn");
        assertThat(warnings).singleElement().asString().endsWith("does not list learn, decode, so they are not set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsTheSame(String charset) throws IOException {
        Path file = folder.resolve("rubric.yaml");
        Files.writeString(file, "\uFEFF" + STANDARD.replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(Rubric.read(file)).isEqualTo(Rubric.standard());
    }

    @Test
    void whatAFormat1CopyLeavesOutKeepsItsTerms() throws IOException {
        Rubric rubric = read("format: 1\ncosts:\n  uses: 10\n");

        assertThat(rubric.costs()).containsEntry(Rule.USES, 10.0).containsEntry(Rule.NO_ROUND_TRIP, 100.0);
        assertThat(rubric.entries()).isEqualTo(Rubric.standard().entries());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1  | format: 2                              | not 2
            '  uses: ' | '  uses: 125'                          | 0 to 100
            decode:    | decode: {points: -8}                   | -8
            decode:    | decode: {points: many}                 | many
            decode:    | decode: {pints: 8}                     | did you mean points?
            decode:    | decoder: {points: 8}                   | did you mean decode?
            decode:    | encode: {points: 8}                    | encode
            decode:    | decode: 8                              | must hold
            decode:    | decode: {rules: []}                    | or {skip: true}
            decode:    | decode: {skip: maybe}                  | true or false
            decode:    | decode: {points: 8, rules: [no-goto]}  | no-goto
            decode:    | decode: {points: 8, rules: [noIteration]} | did you mean no-iteration?
            decode:    | decode: {points: 8, uses: [resolves]}  | did you mean resolve?
            """)
    void aFaultIsNamedWithItsLine(String start, String bad, String named) {
        long line = STANDARD.lines().takeWhile(text -> !text.contains(start)).count() + 1;

        assertThatThrownBy(() -> read(STANDARD.replaceFirst(start + ".*", bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("rubric.yaml:" + line + ":")
                .hasMessageContaining(named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[1, 2", "just words", "format: 1\nstages:\n  3:\n    exercises: {}"})
    void whatIsNoRubricIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining("rubric.yaml");
    }

    private Rubric read(String text) throws IOException {
        return Rubric.read(Files.writeString(folder.resolve("rubric.yaml"), text));
    }

    private static String edited(String exercise, String terms) {
        return STANDARD.replaceFirst(exercise + ":.*", exercise + ": " + terms);
    }
}
