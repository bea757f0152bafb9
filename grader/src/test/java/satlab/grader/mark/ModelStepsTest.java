package satlab.grader.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class ModelStepsTest {
    private static final String RECORD = "mvn test -Dtest=ModelStepsTest -Drecord";

    @Test
    void theModelAnswerIsFlawlessAndTakesTheRecordedSteps() throws IOException {
        Plan everything = new Plan(Catalogue.exercises(), Rubric.standard(), 1, true, false);

        Report report = Marks.of(Solutions.model().submission("model"), everything);

        assertThat(Marks.losers(report)).isEmpty();
        assertThat(report.notes()).isEmpty();
        if (System.getProperty("record") != null) {
            save(report);
            return;
        }
        for (ExerciseResult result : report.exercises()) {
            // The JDK's own collections call back a little differently from version to version.
            assertThat(result.modelSteps())
                    .as("the recorded steps of %s; to record them again: %s", result.name(), RECORD)
                    .isCloseTo(result.steps(), withinPercentage(2));
        }
    }

    private static void save(Report report) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# The model answer's steps on the public cases: " + RECORD));
        report.exercises().forEach(result -> lines.add(result.name() + "=" + result.steps()));
        Path folder = Solutions.ROOT.resolve("grader/suites/src/main/resources/satlab/grader/mark");
        Files.writeString(folder.resolve(ModelSteps.FILE), String.join("\n", lines) + "\n");
    }
}
