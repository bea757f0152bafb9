package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Outcome;
import satlab.grader.worker.Worker;
import satlab.suites.kit.Ladder;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

class BudgetsTest {
    private static final Worker WORKER = new Worker();

    @AfterAll
    static void stopTheWorker() {
        WORKER.close();
    }

    @Test
    void theModelAnswerPassesWithAThirtiethOfEveryBudget() {
        assertMargin(Solutions.model().submission("model"), 30);
    }

    @Test
    void theSlowestWholeSolutionPassesWithATenthOfEveryBudget() {
        assertMargin(WholeSolution.named("slowest-natural").submission(), 10);
    }

    @Test
    void codeWhoseStepsDoubleWithEachClauseKeepsThePointsOfLargeInputs() {
        String body = """
                if (formula.isEmpty()) {
                    return true;
                }
                boolean rest = isValidFormula(formula.tail());
                return isValidFormula(formula.tail()) && rest && isValidClause(formula.head());
                """;
        Build build = WORKER.compile(
                Solutions.model()
                        .body("Formula.isValidFormula", body)
                        .submission("doubling")
                        .files(),
                1);
        Outcome outcome = WORKER.run(build, "isValidFormula", 1, true, List.of());
        assertThat(outcome.share()).as("%s", outcome).isEqualTo(1);
    }

    private static void assertMargin(Submission submission, int margin) {
        Build build = WORKER.compile(submission.files(), 3);
        for (Exercise exercise : Plan.select(List.of(1, 2, 3), List.of())) {
            Outcome outcome = WORKER.run(build, exercise.name(), 1, true, List.of());
            String what = exercise.name() + ": " + outcome;
            assertThat(outcome.status()).as(what).isEqualTo(Status.PASSED);
            // Running out on a large input only ends the climb.
            assertThat(outcome.spent())
                    .as(what)
                    .isNotEmpty()
                    .allSatisfy((group, part) -> assertThat(part)
                            .isPositive()
                            .isLessThanOrEqualTo(group.equals(Ladder.LARGE.name()) ? 1 : 1.0 / margin));
        }
    }
}
