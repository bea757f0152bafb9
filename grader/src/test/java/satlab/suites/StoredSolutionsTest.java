package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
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
import satlab.testing.Solutions;
import satlab.testing.StoredSolution;
import satlab.testing.WholeSolution;

/**
 * Measures the grader on solutions whose worth is known. An ordinary run tries a sample, and the slow tests the others.
 * {@code -Dsatlab.seeds=N} tries more seeds, and {@code -Dsatlab.solutions=REGEX} samples just the wrong solutions
 * whose name or exercise matches.
 */
class StoredSolutionsTest {
    private static final Integer SEEDS_ASKED = Integer.getInteger("satlab.seeds");
    private static final String CHOSEN = System.getProperty("satlab.solutions");
    private static final int ONE_IN = 12;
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

    static Stream<StoredSolution> sample() {
        return wrong().filter(StoredSolutionsTest::sampled);
    }

    static Stream<StoredSolution> others() {
        return wrong().filter(solution -> !sampled(solution));
    }

    @Tag("slow")
    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("others")
    void soDoesEveryOther(StoredSolution solution) {
        aWrongSolutionLosesTheSamePointsOnEverySeed(solution);
    }

    @ParameterizedTest
    @MethodSource("sample")
    void aWrongSolutionLosesTheSamePointsOnEverySeed(StoredSolution solution) {
        List<Outcome> outcomes =
                outcomes(solution, SEEDS_ASKED != null ? SEEDS_ASKED : sampled(solution) && CHOSEN == null ? 2 : 1);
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
        recorded(solution)
                .ifPresent(marks -> assertThat(marks(outcome)).as(what).isEqualTo(marks));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("right")
    void aRightSolutionKeepsEveryPoint(StoredSolution solution) {
        assertFlawless(solution.submission(), solution.stages());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("whole")
    void aWholeSolutionKeepsEveryPoint(WholeSolution solution) {
        assertFlawless(solution.submission(), solution.stages());
    }

    @Test
    void aWholeSolutionInABeginnersStyleKeepsEveryPoint() {
        aWholeSolutionKeepsEveryPoint(whole().get(0));
    }

    @Test
    void everyExerciseOfTheSixStagesHasAWrongSolution() {
        assertThat(wrong().map(solution -> solution.loses().orElseThrow()))
                .containsAll(lines("kit/recorded-cases.tsv")
                        .map(fields -> fields.get(0))
                        .toList());
    }

    @Test
    void learningFromTheEmptyClauseIsShownOnASmallestFormulaWithAModel() {
        Failure failure = failure("learns from the empty clause");

        assertThat(failure.input())
                .isEqualTo("satisfy({{-2, 1}, {-1, 2}, {1, 2}})\nformula (~x2 | x1) & (~x1 | x2) & (x1 | x2)");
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
        assertThat(failure("stops after 7 units").input()).contains("{8}").doesNotContain("{9}");
    }

    @Test
    void aLongHistoryIsShownAroundItsFirstDifference() {
        Failure failure = failure("stops after 100 pure literals");

        assertThat(failure.expected().lines()).anyMatch(line -> line.matches("step 101  Pure.*// first difference"));
        assertThat(failure.actual())
                .startsWith("(no step 101)   // first difference\nstep 100 ")
                .endsWith("... older steps")
                .hasSizeLessThan(2000);
    }

    @Test
    void aWrongHistoryStandsBesideARightOne() {
        Failure failure = failure("adds the clause to the newest step only");

        assertThat(failure.input()).startsWith("backtrackToUnitClause({");
        assertThat(failure.expected().lines())
                .hasSameSizeAs(failure.actual().lines().toList());
        assertThat(List.of(failure.expected(), failure.actual()))
                .allMatch(text -> text.matches("(?s)step 1 .*\nstep 0 .*// first difference"));
    }

    @Test
    void swappedClausesAreShownOnAConflictThatCanArise() {
        for (String name : List.of("swaps the clauses that it resolves", "passes the clause so far first")) {
            assertThat(failure(name).input()).matches("learn\\(\\{-?\\d.*Nop]\\)");
        }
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

    private static boolean sampled(StoredSolution solution) {
        return CHOSEN == null
                ? solution.name().hashCode() % ONE_IN == 0
                : solution.name().matches(CHOSEN)
                        || solution.loses().orElseThrow().matches(CHOSEN);
    }

    /** Finds the status, and the parts earned in each group, that the grader gave before its suites were redesigned. */
    private static Optional<List<String>> recorded(StoredSolution solution) {
        return lines("recorded-marks.tsv")
                .filter(fields -> fields.get(0).equals(solution.name())
                        && fields.get(1).equals(solution.loses().orElseThrow()))
                .map(fields -> fields.subList(2, fields.size()))
                .findFirst();
    }

    private static List<String> marks(Outcome outcome) {
        return List.of(
                outcome.status().toString(),
                outcome.groups().stream()
                        .map(group -> (group.passed() ? group.weight() : 0) + "/" + group.weight())
                        .collect(Collectors.joining(" ")));
    }

    private static Stream<List<String>> lines(String file) {
        return Solutions.read(Solutions.ROOT
                        .resolve("grader/src/test/resources/satlab/suites")
                        .resolve(file))
                .lines()
                .map(line -> List.of(line.split("\t", -1)));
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
