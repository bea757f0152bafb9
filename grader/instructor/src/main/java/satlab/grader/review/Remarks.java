package satlab.grader.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Dossier;
import satlab.grader.classroom.adjust.Item;
import satlab.grader.classroom.adjust.Student;
import satlab.grader.host.Digests;
import satlab.grader.report.FinalMark.Comment;
import satlab.grader.report.FinalMark.Span;

/** Turns rows into comments. A reusable comment is stored nowhere: it is the rows of one sheet that say the same. */
record Remarks(Workbench bench) {
    private static final int KEY_DIGITS = 12;

    /** The rows that give one comment to the members of an upload. */
    record Placed(Dossier.Located at, List<Adjustment> rows) {
        boolean onLine() {
            return at.state() == Comment.State.IN_PLACE || at.state() == Comment.State.MOVED;
        }
    }

    /** A deduction from a manual item is a comment to the marker, even if it is on no line. */
    static boolean isComment(Adjustment row) {
        return row.isRemark() || (row.action() == Action.ADD && row.item().level() == Item.Level.MANUAL);
    }

    static String reusable(Adjustment row) {
        return Digests.of(saying(row)).substring(0, KEY_DIGITS);
    }

    private static List<String> saying(Adjustment row) {
        return List.of(row.reason(), item(row), Double.toString(row.value()));
    }

    private static String item(Adjustment row) {
        return row.action() == Action.ADD ? row.item().name() : "";
    }

    List<Placed> of(Work work) {
        Map<List<Object>, Placed> placed = new LinkedHashMap<>();
        for (String id : work.ids()) {
            List<Adjustment> rows = bench.sheets().of(id);
            for (Adjustment row : rows.stream().filter(Remarks::isComment).toList()) {
                Dossier.Located at = bench.marks().dossier(id).locate(row, rows);
                placed.computeIfAbsent(
                                List.of(
                                        at,
                                        reusable(row),
                                        row.origin().sheet(),
                                        row.origin().note()),
                                unused -> new Placed(at, new ArrayList<>()))
                        .rows()
                        .add(row);
            }
        }
        return List.copyOf(placed.values());
    }

    View.Remark view(List<Adjustment> rows, String caveat, Blind blind) {
        Adjustment row = rows.get(0);
        String text = blind.text(row.reason());
        return new View.Remark(
                rows.stream().map(Sheets::key).distinct().toList(),
                reusable(row),
                text,
                Span.of(text),
                bench.hide(row.origin().note()),
                item(row),
                row.value(),
                bench.sheets().isMine(row) ? "" : row.origin().author(),
                caveat);
    }

    /** Lists the marker's comments in the order of their first use, so that each keeps its number key. */
    List<View.Reusable> reusable() {
        return bench.sheets().mine().stream()
                .filter(row -> isComment(row) && !row.reason().isEmpty())
                .collect(Collectors.groupingBy(Remarks::saying, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::reusable)
                .toList();
    }

    private View.Reusable reusable(List<Adjustment> rows) {
        Adjustment row = rows.get(0);
        Set<String> ids = rows.stream().flatMap(use -> use.students().stream()).collect(Collectors.toSet());
        List<Student> first = bench.marks().contents().students().stream()
                .filter(student -> row.students().contains(student.id()))
                .toList();
        String text = bench.blind(first, "").text(row.reason());
        return new View.Reusable(reusable(row), text, Span.of(text), item(row), row.value(), ids.size());
    }
}
