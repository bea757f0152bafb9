package satlab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class SolutionTest {
    private static final Path HELPED = Solutions.ROOT.resolve("grader/src/test/resources/whole/helper-classes");

    @Test
    void variantsAreDistinctFullSolutions() {
        Solution model = Solution.model(Solutions.ROOT);

        assertThat(model.variant(1).files())
                .hasSize(4)
                .doesNotContainAnyElementsOf(model.variant(2).files());
        assertThat(mark(model.variant(1), Plan.ofStages(1)).score()).isEqualTo(300);
    }

    @Test
    void aSubmittedSolutionKeepsItsHelpersAndNeedsEveryStageFile(@TempDir Path upload) throws IOException {
        Solution written = Solution.submitted(HELPED).variant(7);

        assertThat(Solution.submitted(written.writeTo(upload)).files())
                .hasSizeGreaterThan(4)
                .map(SourceFile::text)
                .hasSameElementsAs(
                        written.files().stream().map(SourceFile::text).toList());

        Files.delete(upload.resolve("Solver.java"));
        assertThatThrownBy(() -> Solution.submitted(upload))
                .isInstanceOf(BadInput.class)
                .hasMessageEndingWith("has no Solver.java");
    }

    @Test
    void oneSlowSolutionDecidesTheTotalAndNotTheMean() {
        List<Baseline.Row> rows = List.of(new Baseline.Row(2, 1, 1), new Baseline.Row(12.5, 100, 1));

        assertThat(Baseline.summary(rows)).endsWith("Time in total 0.14, and by geometric mean 0.50.");
    }

    @Test
    void everySlipFitsEveryStoredSolution() throws IOException {
        List<Solution> stored = Solution.allIn(HELPED.getParent());

        assertThat(stored).hasSizeGreaterThanOrEqualTo(10);
        for (Slip slip : Slip.values()) {
            assertThat(stored)
                    .allSatisfy(solution -> assertThat(slip.in(solution)).isNotEqualTo(solution));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UNFINISHED, satisfy, TODO",
        "IGNORES_THE_SIGN, isPureLiteral, FAILED",
        "DOES_NOT_COMPILE, clauseVariables, NOT_COMPILED",
        "KEEPS_THE_COMPLEMENT, eliminate, FAILED"
    })
    void aSlipFailsAsItsNameSays(Slip slip, String exercise, Status status) {
        Report report = mark(slip.in(Solution.submitted(HELPED)), Marks.plan(false, exercise));

        assertThat(Marks.exercise(report, exercise).status()).isEqualTo(status);
    }

    private static Report mark(Solution solution, Plan plan) {
        return Marks.of(new Submission(solution.name(), solution.files(), List.of()), plan);
    }
}
