package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import satlab.grader.collect.Collector;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Violation;
import satlab.testing.Solutions;

class ExampleSubmissionTest {
    @Test
    void itShowsEachKindOfFeedback() {
        try (Grader grader = new Grader()) {
            Report report = grader.grade(
                    Collector.collect(Solutions.ROOT.resolve("examples/submission")), Plan.ofStages(1, 1, 2, 3));
            assertThat(report.exercises())
                    .filteredOn(result -> !result.flawless())
                    .map(result -> result.name() + " " + result.status() + " "
                            + result.violations().stream().map(Violation::rule).toList() + " " + result.blockedBy())
                    .containsExactly(
                            "clauseVariables passed [no-iteration] []",
                            "isValidFormula error [] []",
                            "interpretations failed [] []",
                            "isSatisfiable failed [] [interpretations]",
                            "satisfy failed [] []",
                            "encode todo [] []",
                            "decode todo [] []",
                            "stress todo [] [satisfy, encode, decode]");
        }
    }
}
