package satlab.grader.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The instructor's overview of a term: each student's progress from deadline to deadline, as a single HTML file. */
@API(status = API.Status.MAINTAINED)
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

    /**
     * One column of a page in points.
     *
     * @param share of the term's maximum, in percent
     * @param mean in points, over those who have a mark
     */
    public record Heading(
            String name, double max, double share, boolean bonus, String href, int marked, OptionalDouble mean) {}

    /** A few words under a mark: on its lateness, or else on what staff changed. */
    public record Remark(boolean late, String text) {}

    /**
     * One student's points for one deadline.
     *
     * @param changes the whole of what the remarks sum up
     */
    public record Box(
            Standing standing, OptionalDouble points, Optional<String> href, List<Remark> remarks, String changes) {}

    /**
     * One student, with a box for each deadline.
     *
     * @param apart what tells them from a namesake; empty if they have none
     * @param keys what else a search finds them by
     */
    public record Row(
            String name,
            String apart,
            String keys,
            Standing standing,
            OptionalDouble total,
            List<Box> boxes,
            List<String> notes) {
        public boolean isFlagged() {
            return standing == Standing.REVIEW || standing == Standing.NOT_MARKED;
        }

        /** Returns the words by which the page narrows its rows. */
        public String tags(List<Heading> headings) {
            List<Remark> remarks =
                    boxes.stream().flatMap(box -> box.remarks().stream()).toList();
            return Stream.of(
                            remarks.stream().anyMatch(Remark::late) ? "late" : "",
                            isFlagged() ? "flagged" : "",
                            remarks.stream().anyMatch(remark -> !remark.late()) ? "changed" : "",
                            IntStream.range(0, boxes.size())
                                            .anyMatch(at -> boxes.get(at).standing() == Standing.MISSING
                                                    && !headings.get(at).bonus())
                                    ? "missing"
                                    : "")
                    .filter(tag -> !tag.isEmpty())
                    .collect(Collectors.joining(" "));
        }
    }

    /** Returns a page on which each deadline, and the term, is out of 100. */
    public static String render(List<Deadline> deadlines, List<Line> lines) {
        List<Heading> headings = deadlines.stream()
                .map(it -> new Heading(it.name(), 100, it.share(), false, it.href(), it.marked(), it.mean()))
                .toList();
        List<Row> rows = lines.stream()
                .map(line -> new Row(
                        line.name(),
                        "",
                        "",
                        line.standing(),
                        line.percent(),
                        line.cells().stream().map(TermPage::box).toList(),
                        line.notes()))
                .toList();
        return render("", 100, List.of(), headings, rows);
    }

    private static Box box(Cell cell) {
        List<Remark> remarks = cell.late() ? List.of(new Remark(true, "handed in late")) : List.of();
        return new Box(cell.standing(), cell.percent(), cell.href(), remarks, "");
    }

    /**
     * Returns a page in the units of {@code gradebook.csv}.
     *
     * @param course its name; may be empty
     * @param top the points that the term is worth
     * @param pending the deadlines that the total leaves out, because they have no marks yet
     */
    public static String render(
            String course, double top, List<String> pending, List<Heading> headings, List<Row> rows) {
        return Pages.render(
                "Gradebook",
                "classroom/term",
                Map.of("course", course, "top", top, "pending", pending, "headings", headings, "rows", rows),
                Pages.resource("class.css") + Pages.resource("term.css"),
                Pages.resource("class.js"));
    }
}
