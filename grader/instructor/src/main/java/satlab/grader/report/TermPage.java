package satlab.grader.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The instructor's overview of a term: each student's progress from deadline to deadline, as a single HTML file. */
public final class TermPage {
    private TermPage() {}

    /**
     * One column of the page.
     *
     * @param share of the term, in percent
     * @param href of its class page
     * @param mean in percent, over those who have a mark
     */
    public record Deadline(String name, double share, String href, int marked, OptionalDouble mean) {}

    /** One student's mark for one deadline. */
    public record Cell(Standing standing, OptionalDouble percent, boolean late, Optional<String> href) {}

    /** One student, with a cell for each deadline. */
    public record Line(String name, Standing standing, OptionalDouble percent, List<Cell> cells, List<String> notes) {}

    public static String render(List<Deadline> deadlines, List<Line> lines) {
        return Pages.render(
                "Gradebook",
                "classroom/term",
                Map.of("deadlines", deadlines, "lines", lines),
                Pages.resource("class.css"),
                Pages.resource("class.js"));
    }
}
