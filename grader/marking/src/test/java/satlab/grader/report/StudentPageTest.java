package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;

class StudentPageTest {
    private static final Plan PLAN =
            new Plan(Plan.select(List.of(), List.of("complement")), Rubric.standard(), 1, true, false);

    @Test
    void anUploadThatCannotBeReadHasNoScore() {
        Report report = Unmarked.report("Student A", PLAN, "work.pdf is a PDF");

        assertThat(FinalMark.UNCHANGED.html(report, Samples.SUBMISSION))
                .contains("<strong>Not marked</strong>")
                .doesNotContain("0 / ", "<strong>0</strong>");
        assertThat(FinalMark.UNCHANGED.text(report)).contains("Not marked").doesNotContain("Score: ");
    }

    @Test
    void anAdjustedExerciseShowsItsFinalPoints() {
        Report report = Samples.report("a", List.of(), Samples.passed("complement", 2, 2, List.of(), ""));
        FinalMark.Change change = new FinalMark.Change(
                "complement", FinalMark.Change.Kind.SET, "1.5", OptionalDouble.of(2), OptionalDouble.of(1.5), "Copied");

        assertThat(new FinalMark(OptionalDouble.of(1.5), false, List.of(change)).html(report, Samples.SUBMISSION))
                .contains("<b>1.5</b>", "changed from 2", "Steps are calls and loop turns")
                .doesNotContain("<b>2</b>");
    }
}
