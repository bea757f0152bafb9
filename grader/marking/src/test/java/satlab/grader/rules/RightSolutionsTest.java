package satlab.grader.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import satlab.grader.report.view.Sources;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Advice;
import satlab.testing.Solutions;
import satlab.testing.StoredSolution;
import satlab.testing.WholeSolution;

/** Holds the advice against every stored right solution. It prints what it finds, to be read. */
@Tag("slow")
class RightSolutionsTest {
    @Test
    void noneIsSaidToBeBoundedOrToHaveABug() {
        List<Submission> right = new ArrayList<>(List.of(Solutions.model().submission("model")));
        WholeSolution.all().forEach(solution -> right.add(solution.submission()));
        StoredSolution.all().stream()
                .filter(solution -> solution.loses().isEmpty())
                .forEach(solution -> right.add(solution.submission()));
        List<String> faults = new ArrayList<>();
        for (Submission submission : right) {
            Sources sources = new Sources(submission.files());
            Insight all = Readings.of(submission.files()).values().stream()
                    .map(Reading::insight)
                    .reduce(Insight.NONE, Insight::and);
            all.bounds().forEach(note -> faults.add(submission.name() + ": " + sources.line(note.place())));
            for (Advice advice : all.advice()) {
                String line = submission.name() + ": " + sources.line(advice.place()) + " <- " + advice.text();
                System.out.println(line);
                if (advice.kind().explainsFailure()) {
                    faults.add(line);
                }
            }
        }

        assertThat(faults).isEmpty();
    }
}
