package satlab.grader.report;

import static satlab.grader.report.Samples.mixed;
import static satlab.grader.report.Samples.passed;
import static satlab.grader.report.Samples.report;

import java.util.List;
import satlab.grader.mark.Plan;

/** Rows of a class page. */
final class SampleClass {
    private SampleClass() {}

    /** Scores 10.5, 10.5, 9 and 60 of 60, and one upload that could not be marked. */
    static List<ClassRow> smallClass() {
        return List.of(
                ClassRow.of("a", mixed()),
                ClassRow.of("b", mixed()),
                ClassRow.of("c", report("Ștudent-c", List.of(), passed("complement", 9, 60, List.of(), ""))),
                ClassRow.of("d", report("student-d", List.of(), passed("complement", 60, 60, List.of(), ""))),
                ClassRow.of("e", Unmarked.report("student-e", Plan.ofStages(7, 1), "only a PDF")));
    }
}
