package satlab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.formats.BadInput;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Plan;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.testing.Marks;

class SolutionTest {
    @Test
    void variantsAreDistinctFullSolutions() {
        Solution model = Solution.model(Path.of(".."));
        assertThat(model.variant(1).values())
                .hasSize(4)
                .doesNotContainAnyElementsOf(model.variant(2).values());
        List<SourceFile> files = model.variant(1).entrySet().stream()
                .map(file -> new SourceFile(file.getKey().path(), file.getKey().className(), file.getValue()))
                .toList();
        assertThat(Marks.of(new Submission("variant", files, List.of()), Plan.ofStages(1))
                        .score())
                .isEqualTo(300);
    }

    @Test
    void aSubmittedSolutionKeepsItsTextAndNeedsEveryFile(@TempDir Path upload) throws IOException {
        Map<StageFile, String> written = Solution.model(Path.of("..")).variant(7);
        for (Map.Entry<StageFile, String> file : written.entrySet()) {
            Files.writeString(upload.resolve(file.getKey().fileName()), file.getValue());
        }
        assertThat(Solution.submitted(upload).sources()).isEqualTo(written);

        Files.delete(upload.resolve("Solver.java"));
        assertThatThrownBy(() -> Solution.submitted(upload))
                .isInstanceOf(BadInput.class)
                .hasMessageEndingWith("has no Solver.java");
    }
}
