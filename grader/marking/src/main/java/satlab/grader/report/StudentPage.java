package satlab.grader.report;

import java.util.List;
import java.util.Map;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Annotated;
import satlab.grader.report.view.Sources;

/** One student's report as a single HTML file. It has no script, so it reads the same wherever it is uploaded. */
final class StudentPage {
    private static final String STYLE = Pages.resource("student.css");

    private StudentPage() {}

    static String render(Report report, Sources sources) {
        return render(report, sources, FinalMark.UNCHANGED);
    }

    static String render(Report report, Sources sources, FinalMark mark) {
        boolean marked = Unmarked.cause(report).isEmpty();
        Annotated annotated = new Annotated(marked ? report.exercises() : List.of(), sources);
        return Pages.render(
                report.submission() + ": " + mark.shown(report),
                "report/student",
                Map.of("report", report, "mark", mark, "marked", marked, "annotated", annotated),
                STYLE,
                "");
    }
}
