package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Charts;
import satlab.grader.report.view.Tone;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

class ClassStatisticsTest {
    @Test
    void countsOnlyWhatWasMarked() {
        Charts charts = ClassStatistics.of(SampleClass.smallClass());
        assertThat(charts.marked()).isEqualTo(4);
        assertThat(charts.mean()).isEqualTo(22.5);
        assertThat(charts.median()).isEqualTo(10.5);
        assertThat(charts.perfect()).isEqualTo(1);
        assertThat(charts.bins()).extracting(Charts.Bin::count).containsExactly(0, 3, 0, 0, 0, 0, 0, 0, 0, 1);
    }

    @Test
    void thePageSaysWhatCarryForwardCouldGiveBackAndLinksTheQuestionSheets() {
        Report report = Samples.mixed();
        double lost = report.exercises().stream()
                .filter(exercise -> exercise.name().equals("isValidFormula"))
                .mapToDouble(exercise -> exercise.max() - exercise.score())
                .sum();

        assertThat(ClassRow.of("a", report).recoverable()).isPositive().isEqualTo(lost);
        assertThat(ClassPage.render("Class", SampleClass.smallClass()))
                .contains("would give back up to " + Points.format(lost) + " points each to 2 students")
                .doesNotContain("Question sheets");
        assertThat(ClassPage.of("Class", List.of(), List.of(), Optional.of("questions/index.html")))
                .contains("href=\"questions/index.html\"")
                .doesNotContain("carry-forward");
    }

    @Test
    void aBrokenRuleStillCountsAsAPass() {
        Charts.Rate rate = ClassStatistics.of(SampleClass.smallClass())
                .stages()
                .get(0)
                .exercises()
                .get(1);
        assertThat(rate.exercise()).isEqualTo("formulaLiterals");
        assertThat(List.of(rate.count(Tone.RULE), rate.passed())).containsExactly(2, 2);
    }

    @Test
    void aFailureThatAnotherExerciseExplainsIsCountedApart() {
        Charts.Rate rate = ClassStatistics.of(SampleClass.smallClass())
                .stages()
                .get(0)
                .exercises()
                .get(3);
        assertThat(rate).isEqualTo(new Charts.Rate("isValidFormula", Map.of(Tone.BLOCKED, 2)));
    }

    @Test
    void gathersTheSameMistakeAcrossStudents() {
        assertThat(ClassStatistics.of(SampleClass.smallClass()).mistakes())
                .extracting(Charts.Mistake::exercise, Charts.Mistake::text, Charts.Mistake::count)
                .containsExactly(
                        tuple("formulaLiterals", "breaks the rule no-iteration", 2),
                        tuple("isValidClause", Samples.MISTAKE, 2));
    }

    @Test
    void givesEachReasonForAHumanLook() {
        assertThat(ClassRow.of("a", Samples.mixed()).review())
                .containsExactly(
                        "Forbidden (isPositive): calls System.exit",
                        "Not compiled (isNegative): ';' expected",
                        "Formula.java:8: could not tell whether this is a round trip");
        assertThat(ClassRow.of("a", Samples.unmarked("a PDF")).review())
                .containsExactly("Nothing could be marked: a PDF");
        Report untouched = Samples.report("a", List.of(), Samples.failing("learn", Status.TODO, "", Place.NONE));
        assertThat(ClassRow.of("a", untouched).review())
                .singleElement()
                .asString()
                .startsWith("No points at all");
    }

    @Test
    void linksToAnyFolderName() {
        assertThat(ClassRow.of("Ș a+b#1?", Samples.mixed()).href())
                .isEqualTo("students/%C8%98%20a%2Bb%231%3F/report.html");
    }
}
