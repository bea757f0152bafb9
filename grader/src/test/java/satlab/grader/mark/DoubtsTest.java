package satlab.grader.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.source.Alternative;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class DoubtsTest {
    private static final Solutions CALLER = Solutions.model()
            .body("Solver.resolve", "satlab.formula.Formula.complement(1);\nthrow new IllegalStateException();");

    @Test
    void aMissingEarlierFileIsNamedWithTheRemedy() {
        Submission without = new Submission(
                "sample",
                CALLER.submission("").files().stream()
                        .filter(file -> !file.fileName().equals("Formula.java"))
                        .toList(),
                List.of());

        assertThat(reviews(Marks.of(without, Marks.plan(false, "resolve"))))
                .singleElement()
                .asString()
                .contains("Formula.java of stage 1 is missing", "resolve", "--carry-forward");
        assertThat(reviews(Marks.of(without, Marks.plan(true, "resolve")))).isEmpty();
    }

    @Test
    void aFileOfStubsIsNamedEvenWhenItIsMarkedToo() {
        Solutions stubs = CALLER;
        for (Exercise exercise : Catalogue.stage(1).exercises()) {
            stubs = stubs.body("Formula." + exercise.name(), "throw new Todo(\"" + exercise.name() + "\");");
        }

        assertThat(reviews(Marks.of(stubs, "complement", "resolve")))
                .singleElement()
                .asString()
                .contains("Formula.java of stage 1 has no exercise that is written", "--carry-forward");
    }

    @Test
    void oneGapIsDoubtedOnlyIfTheReportDoesNotShowIt() {
        Solutions gap = CALLER.body("Formula.complement", "throw new Todo(\"complement\");");

        assertThat(reviews(Marks.of(gap, "resolve"))).hasSize(1);
        assertThat(reviews(Marks.of(gap, "complement", "resolve"))).isEmpty();
    }

    @Test
    void anotherCopyIsNamedOnlyIfItWouldScoreMore() {
        List<SourceFile> right = Solutions.model().submission("").files();
        List<SourceFile> wrong = Solutions.model()
                .body("Formula.complement", "return literal;")
                .submission("")
                .files();
        List<Alternative> others = List.of(
                new Alternative(List.of("same/Formula.java"), 1, wrong),
                new Alternative(List.of("backup/Formula.java"), 1, right));

        Report report = Marks.of(new Submission("a", wrong, List.of(), others), Marks.plan(false, "complement"));

        assertThat(report.score()).isZero();
        assertThat(reviews(report)).singleElement().asString().contains("would score more", "backup/Formula.java");
    }

    private static List<String> reviews(Report report) {
        return report.notes().stream().filter(Note::review).map(Note::text).toList();
    }
}
