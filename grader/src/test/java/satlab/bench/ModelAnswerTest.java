package satlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.mark.Plan;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.testing.Marks;

class ModelAnswerTest {
    @Test
    void variantsAreDistinctFullSolutions() {
        ModelAnswer model = ModelAnswer.read(Path.of(".."));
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
}
