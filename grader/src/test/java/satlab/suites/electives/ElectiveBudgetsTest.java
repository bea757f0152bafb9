package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Worker;
import satlab.suites.kit.Ladder;
import satlab.testing.Solutions;

/** {@code -Dsatlab.seeds=N} tries more seeds. */
@Tag("slow")
class ElectiveBudgetsTest {
    private static final Set<String> EFFICIENCY =
            Set.of("constant time", "linear time", "no searching", "long chains", "hard formulas");

    @Test
    void correctnessAllowsAHundredTimesTheModelAnswerAndEfficiencySeven() {
        try (Worker worker = new Worker()) {
            var build = worker.compile(Solutions.model().submission("model").files(), 6);
            for (int seed = 1; seed <= Integer.getInteger("satlab.seeds", 1); seed++) {
                for (Exercise exercise : Plan.select(List.of(4, 5, 6), List.of())) {
                    var outcome = worker.run(build, exercise.name(), seed, true, List.of());
                    String what = exercise.name() + ", seed " + seed + ": " + outcome;
                    assertThat(outcome.status()).as(what).isEqualTo(Status.PASSED);
                    assertThat(outcome.spent())
                            .as(what)
                            .isNotEmpty()
                            .allSatisfy((group, part) -> assertThat(part)
                                    .isLessThan(
                                            group.equals(Ladder.LARGE.name())
                                                    ? 0.5
                                                    : EFFICIENCY.contains(group) ? 1.0 / 7 : 0.01));
                }
            }
        }
    }
}
