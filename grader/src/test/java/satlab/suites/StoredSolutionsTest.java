package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Outcome;
import satlab.grader.worker.Worker;
import satlab.testing.Marks;
import satlab.testing.StoredSolution;
import satlab.testing.WholeSolution;

/** Measures the grader on solutions whose worth is known. {@code -Dsatlab.seeds=N} tries more seeds. */
class StoredSolutionsTest {
    private static final Integer SEEDS_ASKED = Integer.getInteger("satlab.seeds");
    private static final Worker WORKER = new Worker();

    @AfterAll
    static void stopTheWorker() {
        WORKER.close();
    }

    static Stream<StoredSolution> wrong() {
        return StoredSolution.all().stream().filter(solution -> solution.loses().isPresent());
    }

    static Stream<StoredSolution> right() {
        return StoredSolution.all().stream().filter(solution -> solution.loses().isEmpty());
    }

    static List<WholeSolution> whole() {
        return WholeSolution.all();
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void aWrongSolutionLosesTheSamePointsOnEverySeed(StoredSolution solution) {
        List<Outcome> outcomes = outcomes(
                solution, SEEDS_ASKED != null ? SEEDS_ASKED : solution.stages().contains(1) ? 2 : 1);
        Outcome outcome = outcomes.get(0);
        String what = solution + ": " + outcome;

        assertThat(100 * outcome.share()).as(what).isLessThan(solution.under());
        // A slip in the edit would lose points too, and prove nothing about the suite.
        assertThat(outcome.status()).as(what).isIn(Status.FAILED, Status.ERROR, Status.OVER_BUDGET);
        solution.status()
                .ifPresent(status -> assertThat(outcome.status()).as(what).hasToString(status));
        solution.mistake()
                .ifPresent(words -> assertThat(outcome.failure().mistake())
                        .as(what)
                        .matches(
                                named -> words.isEmpty() ? named.isEmpty() : named.contains(words), '"' + words + '"'));
        assertThat(outcomes).as(what).extracting(Outcome::groups).containsOnly(outcome.groups());
    }

    @ParameterizedTest
    @MethodSource("right")
    void aRightSolutionKeepsEveryPoint(StoredSolution solution) {
        assertFlawless(solution.submission(), solution.stages());
    }

    @ParameterizedTest
    @MethodSource("whole")
    void aWholeSolutionKeepsEveryPoint(WholeSolution solution) {
        assertFlawless(solution.submission(), solution.stages());
    }

    @Test
    void everyExerciseHasAWrongSolution() {
        assertThat(wrong().map(solution -> solution.loses().orElseThrow()))
                .containsAll(Catalogue.exercises().stream().map(Exercise::name).toList());
    }

    @Test
    void learningFromTheEmptyClauseIsShownOnASmallestFormulaWithAModel() {
        Failure failure = failure("learns from the empty clause");

        assertThat(failure.input()).isEqualTo("formula (~x2 | x1) & (~x1 | x2) & (x1 | x2)");
        assertThat(failure.expected()).endsWith("one model is {1, 2}");
        assertThat(failure.actual()).startsWith("None");
    }

    @Test
    void aCapIsShownOnAnInputJustPastIt() {
        Failure failure = failure("reads only the first 20 clauses");

        assertThat(failure.input())
                .contains("formula of 21 clauses: (")
                .contains("x21")
                .doesNotContain("x22", "...");
        assertThat(failure.java()).startsWith("Formula.satisfiesFormula(").endsWith(")))");
        assertThat(failure("stops after 7 units").input()).contains("x8").doesNotContain("x9");
    }

    @Test
    void aLongHistoryIsShownByItsEnds() {
        Failure failure = failure("stops after 100 pure literals");

        assertThat(failure.actual())
                .startsWith("step 100 ")
                .contains("more lines", "step 0  Nop")
                .hasSizeLessThan(2000);
    }

    @Test
    void thePublicCasesAloneMeetRareFaults() {
        for (String name : List.of(
                "drops the clauses that the learned one subsumes",
                "takes the unit with the smallest original",
                "takes no pure literals after its first conflict",
                "finds the smallest unit from a start of 9999",
                "tries only the ends of each clause",
                "tries only 32 interpretations")) {
            StoredSolution solution = named(name);
            Outcome open = WORKER.run(compile(solution), solution.loses().orElseThrow(), 1, false, List.of());
            assertThat(open.status()).as(name).isEqualTo(Status.FAILED);
        }
    }

    private static void assertFlawless(Submission submission, List<Integer> stages) {
        for (int seed = 1; seed <= (SEEDS_ASKED == null ? 1 : SEEDS_ASKED); seed++) {
            Plan plan = new Plan(Plan.select(stages, List.of()), Rubric.standard(), seed, true, false);
            Report report = Marks.of(submission, plan);
            assertThat(report.exercises())
                    .as("%s, seed %d", submission.name(), seed)
                    .filteredOn(result -> !result.flawless())
                    .isEmpty();
            assertThat(report.score()).isPositive().isEqualTo(report.max());
        }
    }

    private static StoredSolution named(String name) {
        return wrong().filter(stored -> stored.name().equals(name)).findFirst().orElseThrow();
    }

    private static Failure failure(String name) {
        return outcomes(named(name), 1).get(0).failure();
    }

    private static Build compile(StoredSolution solution) {
        return WORKER.compile(
                solution.submission().files(),
                Catalogue.exercise(solution.loses().orElseThrow()).stage());
    }

    private static List<Outcome> outcomes(StoredSolution solution, int seeds) {
        Build build = compile(solution);
        return LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> WORKER.run(build, solution.loses().orElseThrow(), seed, true, List.of()))
                .toList();
    }
}
