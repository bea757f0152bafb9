package satlab.grader.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import satlab.grader.course.CourseFile;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Annotated;
import satlab.grader.report.view.FinalPoints;
import satlab.grader.report.view.Sources;

/** One student's report as a single HTML file. It has no script, so it reads the same wherever it is uploaded. */
final class StudentPage {
    private static final String STYLE = Pages.resource("student.css");

    private StudentPage() {}

    static String render(Report report, Sources sources) {
        return render(report, sources, FinalMark.UNCHANGED, CourseFile.NONE);
    }

    static String render(Report report, Sources sources, FinalMark mark, CourseFile course) {
        boolean marked = Unmarked.cause(report).isEmpty();
        Annotated annotated = new Annotated(marked ? report.exercises() : List.of(), sources);
        Map<String, Double> changed = new HashMap<>();
        mark.changes().forEach(change -> change.after().ifPresent(after -> changed.put(change.item(), after)));
        FinalPoints points = new FinalPoints(changed);
        return Pages.render(
                report.submission() + ": " + (marked || !mark.changes().isEmpty() ? mark.shown(report) : "not marked"),
                "report/student",
                Map.of(
                        "report",
                        report,
                        "mark",
                        mark,
                        "marked",
                        marked,
                        "annotated",
                        annotated,
                        "points",
                        points,
                        "course",
                        course),
                STYLE,
                "");
    }
}
