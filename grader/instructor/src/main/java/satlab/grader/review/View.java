package satlab.grader.review;

import java.util.List;
import satlab.grader.report.FinalMark.Span;
import satlab.grader.report.view.Listing;

/** What the page is sent, as JSON. Every text in it is shown as text, and is already blind if it must be. */
final class View {
    private View() {}

    /** The frame around every view. */
    record Overview(
            String title,
            String marker,
            String about,
            String sheet,
            List<Row> works,
            List<String> items,
            List<Reusable> reusable,
            List<String> problems,
            List<String> notices) {}

    /**
     * One upload in the list.
     *
     * @param waiting whether a manual item is unset
     * @param empty whether it has no code
     * @param points of the manual items that are set
     */
    record Row(String key, String label, boolean waiting, boolean flagged, boolean empty, String points) {}

    /** A comment that the marker has made, to make again. */
    record Reusable(String key, String text, List<Span> spans, String item, double points, int students) {}

    /** One upload, in full. */
    record Upload(
            String key,
            String version,
            String label,
            String ids,
            String score,
            List<Result> results,
            List<String> flags,
            List<Manual> manual,
            List<Fault> faults,
            List<Remark> remarks,
            List<String> decisions,
            List<Block> blocks) {}

    /** How an exercise went, and where it is. */
    record Result(String name, String tone, String outcome, int file, int line) {}

    /**
     * A manual item of one upload.
     *
     * @param start what it is set to; empty if it is not, or differs between members
     * @param other who set it, if that was not this marker
     * @param rows the keys of this marker's rows that set it
     */
    record Manual(
            String item, double max, boolean waiting, String start, double added, String other, List<String> rows) {}

    /** A file, or a group's answer. */
    record Block(
            String group,
            String title,
            int students,
            boolean open,
            List<Result> results,
            List<Link> members,
            List<Line> lines) {}

    record Link(String key, String label) {}

    /** {@code file} counts the upload's files from 0, as a file's name may give its writer away. */
    record Line(int file, int number, List<Listing.Span> spans, List<Fault> faults, List<Remark> remarks) {}

    /** An automatic finding. */
    record Fault(String tone, String title, String why, List<List<String>> facts) {}

    /**
     * One comment, which is a row for each student who has it.
     *
     * @param author empty if it is this marker's own
     * @param reusable the key of the comment wherever it is used
     */
    record Remark(
            List<String> rows,
            String reusable,
            String text,
            List<Span> spans,
            String note,
            String item,
            double points,
            String author,
            String caveat) {}

    /** An exercise in the list, with how many different answers it has. */
    record Exercise(String name, int groups) {}

    /** An exercise's answers, the commonest first. {@code without} counts the uploads that have no such method. */
    record Grouped(String name, int without, List<Block> blocks) {}
}
