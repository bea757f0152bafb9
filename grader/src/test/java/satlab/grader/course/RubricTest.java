package satlab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.formats.BadInput;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class RubricTest {
    private static final String STANDARD = Solutions.read(Solutions.ROOT.resolve("rubric.yaml"));

    @TempDir
    Path folder;

    @Test
    void eachStageIsWorth100AndTheSolverCarriesStage3() {
        for (Stage stage : Catalogue.stages()) {
            assertThat(stage.exercises().stream()
                            .mapToDouble(RubricTest::points)
                            .sum())
                    .isEqualTo(100);
        }
        assertThat(points(Catalogue.exercise("satisfy")) + points(Catalogue.exercise("stress")))
                .isGreaterThanOrEqualTo(45);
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
    @CsvSource(
            delimiter = '|',
            value = {
                "format: 1            | format: 2                  | not 2",
                "uses: 25             | uses: 125                  | 0 to 100",
                "decode: {points: 8}  | decode: {points: -8}       | -8",
                "decode: {points: 8}  | decode: {points: many}     | many",
                "decode: {points: 8}  | decode: {pints: 8}         | pints",
                "decode: {points: 8}  | decoder: {points: 8}       | decoder",
                "decode: {points: 8}  | encode:  {points: 8}       | encode",
                "decode: {points: 8}  | decode: {points: 8, rules: [no-goto]} | no-goto",
                "uses: [resolve]      | uses: [resolves]           | resolves"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String named) {
        assertThatThrownBy(() -> read(STANDARD.replace(good, bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("rubric.yaml:" + Marks.lineOf(STANDARD, good) + ":")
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

    private static double points(Exercise exercise) {
        return Rubric.standard().of(exercise).points();
    }
}
