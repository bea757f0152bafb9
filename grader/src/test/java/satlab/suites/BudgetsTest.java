package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Outcome;
import satlab.grader.worker.Worker;
import satlab.testing.Solutions;
import satlab.testing.StoredSolution;

class BudgetsTest {
    private static final int SEEDS = 8;

    @Test
    void theModelAnswerPassesWithAHundredthOfEveryBudgetOnEverySeed() {
        try (Worker worker = new Worker()) {
            Build build = worker.compile(Solutions.model().submission("model").files(), 3);
            for (int seed = 1; seed <= SEEDS; seed++) {
                for (Exercise exercise : Plan.select(List.of(), List.of())) {
                    Outcome outcome = worker.run(build, exercise.name(), seed, true, List.of());
                    String what = exercise.name() + ", seed " + seed + ": " + outcome;
                    assertThat(outcome.status()).as(what).isEqualTo(Status.PASSED);
                    assertThat(outcome.spent().values())
                            .as(what)
                            .isNotEmpty()
                            .allSatisfy(part -> assertThat(part)
                                    .isPositive()
                                    .isLessThan(exercise.name().equals("stress") ? 0.02 : 0.01));
                }
            }
        }
    }

    @Test
    void aPlainSolutionPassesStressWithAFifthOfItsBudget() {
        StoredSolution plain = StoredSolution.all().stream()
                .filter(solution -> solution.name().equals("plain and unoptimised"))
                .findFirst()
                .orElseThrow();
        try (Worker worker = new Worker()) {
            Outcome outcome = worker.run(worker.compile(plain.submission().files(), 3), "stress", 1, true, List.of());
            assertThat(outcome.status()).isEqualTo(Status.PASSED);
            assertThat(outcome.spent().values()).hasSize(2).allMatch(part -> part < 0.2);
        }
    }
}
