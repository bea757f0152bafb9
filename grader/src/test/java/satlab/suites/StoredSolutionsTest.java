package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Status;
import satlab.testing.StoredSolution;

/** Measures the grader on solutions whose worth is known. {@code -Dsatlab.seeds=N} tries more seeds. */
class StoredSolutionsTest {
    private static final Integer SEEDS_ASKED = Integer.getInteger("satlab.seeds");
    private static final Rubric RUBRIC = Rubric.standard();
    private static final Grader GRADER = new Grader();

    @AfterAll
    static void stopTheWorker() {
        GRADER.close();
    }

    static Stream<StoredSolution> wrong() {
        return StoredSolution.all().stream().filter(solution -> solution.loses().isPresent());
    }

    static Stream<StoredSolution> right() {
        return StoredSolution.all().stream().filter(solution -> solution.loses().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void aWrongSolutionLosesPoints(StoredSolution solution) {
        Submission submission = solution.submission();
        List<Exercise> exercise = List.of(Catalogue.exercise(solution.loses().orElseThrow()));
        for (int seed = 1; seed <= seeds(solution); seed++) {
            ExerciseResult result =
                    grade(submission, exercise, seed).exercises().get(0);
            String what = solution + ", seed " + seed + ": " + result;
            assertThat(result.score()).as(what).isLessThan(result.max() * solution.under() / 100);
            // A slip in the edit, or a broken rule, would lose points too, and prove nothing about the suite.
            assertThat(result.status()).as(what).isIn(Status.FAILED, Status.ERROR, Status.OVER_BUDGET);
            solution.status()
                    .ifPresent(status -> assertThat(result.status()).as(what).hasToString(status));
            solution.mistake()
                    .ifPresent(
                            words -> assertThat(result.failure().orElseThrow().mistake())
                                    .as(what)
                                    .contains(words));
        }
    }

    @ParameterizedTest
    @MethodSource("right")
    void aRightSolutionKeepsEveryPoint(StoredSolution solution) {
        Submission submission = solution.submission();
        for (int seed = 1; seed <= seeds(solution); seed++) {
            // Nearly all the time goes to the public graphs, which no seed changes.
            boolean first = seed == 1;
            List<Exercise> exercises = Plan.select(solution.stages(), List.of()).stream()
                    .filter(exercise ->
                            first || SEEDS_ASKED != null || !exercise.name().equals("stress"))
                    .toList();
            Report report = grade(submission, exercises, seed);
            assertThat(report.exercises())
                    .as("%s, seed %d", solution, seed)
                    .filteredOn(result -> !result.flawless())
                    .isEmpty();
            assertThat(report.score()).isPositive().isEqualTo(report.max());
        }
    }

    @Test
    void everyExerciseHasAWrongSolution() {
        assertThat(wrong().map(solution -> solution.loses().orElseThrow()))
                .containsAll(Catalogue.exercises().stream().map(Exercise::name).toList());
    }

    @Test
    void learningFromTheEmptyClauseIsShownOnASmallestFormulaWithAModel() {
        StoredSolution solution = wrong().filter(stored -> stored.name().equals("learns from the empty clause"))
                .findFirst()
                .orElseThrow();
        Failure failure = grade(solution.submission(), List.of(Catalogue.exercise("satisfy")), 1)
                .exercises()
                .get(0)
                .failure()
                .orElseThrow();
        assertThat(failure.input()).isEqualTo("formula (~x2 | x1) & (~x1 | x2) & (x1 | x2)");
        assertThat(failure.expected()).endsWith("one model is {1, 2}");
        assertThat(failure.actual()).startsWith("None");
    }

    /** The electives get one seed unless more are asked for, to keep the build short. */
    private static int seeds(StoredSolution solution) {
        return SEEDS_ASKED != null ? SEEDS_ASKED : solution.stages().contains(1) ? 3 : 1;
    }

    private static Report grade(Submission submission, List<Exercise> exercises, long seed) {
        return GRADER.grade(submission, new Plan(exercises, RUBRIC, seed, true, false));
    }
}
