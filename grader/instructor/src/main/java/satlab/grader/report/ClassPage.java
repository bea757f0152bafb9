package satlab.grader.report;

import java.util.List;
import java.util.Map;

/** The instructor's overview of a class, as a single HTML file. Only its sorting and filtering need a script. */
public final class ClassPage {
    private ClassPage() {}

    /** Returns the page, with the rows in the order given. Each links to {@code students/ID/report.html}. */
    public static String render(String title, List<ClassRow> rows) {
        return Pages.render(
                "overview",
                Pages.resource("class.css"),
                Map.of(
                        "title",
                        title,
                        "rows",
                        rows,
                        "charts",
                        ClassStatistics.of(rows),
                        "script",
                        Pages.resource("class.js")));
    }
}
