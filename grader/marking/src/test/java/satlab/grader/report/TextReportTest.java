package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Words;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

class TextReportTest {
    @Test
    void startsWithTheScoresAndNamesEachStatusDifferently() {
        assertThat(text(Samples.mixed())).startsWith("""
                Stage 1             10.5 / 60    CNF basics
                  complement           2 / 2     passed        1,500 steps   1.5x model
                  formulaLiterals    4.5 / 6     passed, breaks no-iteration
                  isValidClause        4 / 10    wrong answer
                  isValidFormula       0 / 6     wrong answer, needs isValidClause
                  isUnitClause         0 / 6     exception
                  interpretations      0 / 6     over budget
                  isPositive           0 / 6     forbidden
                  isNegative           0 / 6     not compiled
                  isPureLiteral        0 / 6     TODO
                """);
    }

    @Test
    void explainsEachLossWithItsEvidence() {
        assertThat(text(Samples.mixed()))
                .contains("""
                WRONG ANSWER  isValidClause  Formula.java:13
                  why       the clause holds no literal with its complement
                  input     {}
                  java      Formula.isValidClause(Clause.of())
                  expected  false
                  actual    true
                  likely    An empty clause has no literal, so it cannot hold a pair.
                  printed   | checking {}
                """, """
                RULE BROKEN  formulaLiterals  Formula.java:7
                  why       no-iteration: a for loop
                  line 7    for (Clause clause : formula) { // one "clause" at a time
                  cost      25% of the exercise's points
                """, """
                EXCEPTION  isUnitClause  Formula.java:18
                  why       threw UnsupportedOperationException
                  line 18   return clause.literals().tail().isEmpty();
                """, "first     fix isValidClause: this exercise calls it, and it is failing");
    }

    @Test
    void endsWithHowItRanAndWhatToDoNext() {
        assertThat(text(Samples.mixed())).doesNotContain(Words.PUBLIC_ONLY).endsWith("""
                Public and hidden cases. Containment: allowlist, steps.
                Score: 10.5 / 60 (student-a)
                Next: Fix isValidClause.
                """);
        assertThat(text(Samples.withNext(Samples.mixed(), "Go on.", false))).contains(Words.PUBLIC_ONLY);
    }

    @Test
    void anUntouchedStageTakesAFewLinesAndStillNamesEveryExercise() {
        String text = text(stageOne(Status.TODO, "not written yet", Place.NONE));
        assertThat(text.lines()).hasSizeLessThan(10).allMatch(line -> line.length() <= 80);
        Catalogue.stage(1).exercises().forEach(exercise -> assertThat(text).contains(exercise.name()));
    }

    @Test
    void aFaultThatStopsAWholeFileIsToldOnce() {
        assertThat(text(stageOne(Status.NOT_COMPILED, "a brace is never closed", Samples.at(3))))
                .containsOnlyOnce("a brace is never closed")
                .contains("NOT COMPILED  " + Catalogue.stage(1).exercises().size() + " exercises  Formula.java:3");
    }

    @Test
    void aRuleBrokenInManyPlacesIsChargedOnce() {
        List<Violation> loops = IntStream.rangeClosed(1, 8)
                .mapToObj(line -> new Violation("no-iteration", "Formula.java", line, "a loop", 25))
                .toList();
        assertThat(text(Samples.report("a", List.of(), Samples.passed("complement", 1.5, 2, loops, ""))))
                .containsOnlyOnce("RULE BROKEN")
                .contains("Formula.java:5: a loop", "3 more places", "charged once");
    }

    @Test
    void theStepsAreExplainedWhereTheyAreShown() {
        assertThat(text(Samples.mixed())).containsOnlyOnce(Words.STEPS);
        assertThat(text(stageOne(Status.TODO, "not written yet", Place.NONE))).doesNotContain("model");
    }

    @Test
    void aLargeCaseIsShortenedAroundTheDifference() {
        String same = "{1, 2}, ".repeat(400);
        Failure large = new Failure(
                Status.FAILED,
                same,
                "f(" + same + ")",
                same + "{77}" + same,
                same + "{88}" + same,
                "differs",
                "",
                Place.NONE,
                "",
                9);

        String text = text(Samples.report(
                "a", List.of(), Samples.failing("complement", 0, 2, large, Place.NONE, List.of(), List.of())));

        assertThat(text).contains("{77}", "{88}", "3,200 characters in all", "too long to show");
        assertThat(text).hasSizeLessThan(1500);
    }

    @Test
    void colourAddsNothingButColour() {
        Report report = Samples.quoting(Samples.HOSTILE);
        assertThat(text(report)).doesNotContain("\u001b", "\0", "\r", "\u009b", "\u202e", "\ud800");
        String coloured = Format.TEXT.render(report, Samples.SUBMISSION, true);
        assertThat(coloured).contains("\u001b[32m");
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(text(report));
    }

    @Test
    void anUnmarkedUploadGetsItsCauseAndNoTable() {
        assertThat(text(Samples.unmarked("the zip is cut short")))
                .startsWith("Note: Nothing could be marked: the zip is cut short\n")
                .contains("Not marked");
    }

    @Test
    void needsNoLibraryButTheOneThatParsedTheCommand() throws Exception {
        List<URL> ours = new ArrayList<>();
        for (Class<?> type : List.of(Format.class, Samples.class, Text.class, CommandLine.class)) {
            ours.add(type.getProtectionDomain().getCodeSource().getLocation());
        }
        try (var loader = new URLClassLoader(ours.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Supplier<?> alone = (Supplier<?>)
                    loader.loadClass(Alone.class.getName()).getConstructor().newInstance();
            assertThat(alone.get()).isEqualTo(text(Samples.mixed()));
        }
    }

    /** Runs in a class loader that has neither Jackson nor jte. */
    public static final class Alone implements Supplier<String> {
        @Override
        public String get() {
            return Format.TEXT.render(Samples.mixed(), Samples.SUBMISSION, false);
        }
    }

    private static Report stageOne(Status status, String why, Place place) {
        return Samples.report(
                "student-a",
                List.of(),
                Catalogue.stage(1).exercises().stream()
                        .map(exercise -> Samples.failing(exercise.name(), status, why, place))
                        .toArray(ExerciseResult[]::new));
    }

    private static String text(Report report) {
        return Format.TEXT.render(report, Samples.SUBMISSION, false);
    }
}
