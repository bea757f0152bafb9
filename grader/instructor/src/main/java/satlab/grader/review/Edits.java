package satlab.grader.review;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Dossier;
import satlab.grader.classroom.adjust.Item;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.mark.Points;
import satlab.grader.review.Sheets.Line;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/**
 * Carries out one edit on the marker's sheet as it is on disk now. An edit names what the marker saw, so one from a
 * stale tab is refused, and never undoes another.
 */
final class Edits {
    private static final String SET_REASON = "Marked by hand";

    private final Workbench bench;
    private final Edit edit;
    private final List<Line> lines;

    /** What a comment says and costs. {@code item} is empty if it costs nothing. */
    private record Saying(String text, String item, double points) {
        Action action() {
            return item.isEmpty() ? Action.COMMENT : Action.ADD;
        }

        Map<String, String> cells(String about) {
            return Map.of(
                    "item",
                    item.isEmpty() ? about : item,
                    "action",
                    action().toString(),
                    "value",
                    item.isEmpty() ? "" : Points.format(points),
                    "reason",
                    text);
        }
    }

    private Edits(Workbench bench, Edit edit) {
        this.bench = bench;
        this.edit = edit;
        this.lines = bench.sheets().lines();
    }

    static void apply(Workbench bench, Edit edit) throws IOException {
        edit.check();
        Edits edits = new Edits(bench, edit);
        switch (edit.kind()) {
            case COMMENT -> edits.comment();
            case CHANGE -> edits.change();
            case REMOVE -> edits.remove();
            case SET -> edits.set();
            case RESOLVE -> edits.resolve();
        }
        bench.sheets().save(edits.lines);
    }

    private void comment() throws IOException {
        Saying saying = edit.reusable().isEmpty() ? typed() : reused();
        if (edit.group().isEmpty()) {
            Work work = work();
            comment(work, edit.line() == 0 ? Place.NONE : place(work), saying, "total");
            return;
        }
        Groups.Group group = bench.groups().of(edit.exercise()).stream()
                .filter(found -> found.key().equals(edit.group()))
                .findFirst()
                .orElseThrow(() -> Refusal.stale("New uploads have changed this group"));
        Place shown = place(group.shown().work());
        for (Groups.Member member : group.members()) {
            Place place = group.shown()
                    .answer()
                    .carry(shown, member.answer())
                    .orElseThrow(() -> Refusal.invalid("That line is no part of this answer."));
            comment(member.work(), place, saying, edit.exercise());
        }
    }

    /** Saying it twice on one line, by a double click or from two tabs, deducts once. */
    private void comment(Work work, Place place, Saying saying, String about) {
        for (String id : work.ids()) {
            List<Adjustment> rows = bench.sheets().of(id);
            boolean said = rows.stream()
                    .filter(row -> bench.sheets().isMine(row) && Remarks.isComment(row))
                    .filter(row -> saying(row).equals(saying)
                            && (edit.note().isEmpty() || row.origin().note().equals(edit.note())))
                    .anyMatch(row ->
                            bench.marks().dossier(id).locate(row, rows).place().equals(place));
            if (!said) {
                add(id, saying.action(), place, saying.cells(about));
            }
        }
    }

    private void change() {
        Saying saying = typed();
        checkShownRows();
        if (edit.rows().isEmpty()) {
            reused();
        }
        lines.replaceAll(line -> {
            Adjustment row = line.said().orElseThrow();
            boolean shown = edit.rows().contains(Sheets.key(row));
            if (!Remarks.isComment(row) || !(shown || Remarks.reusable(row).equals(edit.reusable()))) {
                return line;
            }
            if (!shown && saying.text.isEmpty()) {
                throw Refusal.invalid("Other students have this comment too, so it needs a text.");
            }
            Map<String, String> cells = new HashMap<>(saying.cells(
                    row.action() == Action.ADD ? "total" : row.item().name()));
            if (shown) {
                cells.put("private", edit.note());
            }
            // New words are still about the code that the old ones were about.
            String id = row.students().get(0);
            cells.put(
                    "seen",
                    bench.marks().dossier(id).stampOf(row, bench.sheets().of(id)));
            return line.with(cells);
        });
    }

    private void remove() {
        checkShownRows();
        lines.removeIf(line -> edit.rows().contains(Sheets.key(line.said().orElseThrow())));
    }

    /** Empty points take the mark back. */
    private void set() {
        Work work = work();
        Item item = item();
        List<Adjustment> sets = bench.rows(work).stream()
                .filter(row -> row.item().equals(item) && (row.action() == Action.SET || row.action() == Action.EXCUSE))
                .toList();
        List<Adjustment> mine = sets.stream()
                .filter(row -> row.setsManual() && bench.sheets().isMine(row))
                .toList();
        // A member who joined a pair later can still be given points.
        List<String> open = work.ids().stream()
                .filter(id -> sets.stream()
                        .allMatch(row -> mine.contains(row) || !row.students().contains(id)))
                .toList();
        if (open.isEmpty() && !(edit.points().isEmpty() && !mine.isEmpty())) {
            String other = sets.stream()
                    .filter(row -> !mine.contains(row))
                    .findFirst()
                    .orElseThrow()
                    .origin()
                    .author();
            throw Refusal.stale(other + " has already decided " + item.name() + " for this upload");
        }
        if (!mine.stream().map(Sheets::key).collect(Collectors.toSet()).equals(Set.copyOf(edit.rows()))) {
            throw Refusal.stale(item.name() + " was changed in another tab, or in the sheet");
        }
        // A reason or a note that was written by hand stays with the new points.
        Map<String, Map<String, String>> earlier = new HashMap<>();
        for (Line line : List.copyOf(lines)) {
            if (mine.contains(line.said().orElseThrow())) {
                line.said().get().students().forEach(id -> earlier.put(id, line.cells()));
                lines.remove(line);
            }
        }
        for (String id : edit.points().isEmpty() ? List.<String>of() : open) {
            Map<String, String> cells = new HashMap<>(earlier.getOrDefault(id, Map.of("reason", SET_REASON)));
            cells.putAll(Map.of("item", item.name(), "value", Points.format(points(item, 0))));
            add(id, Action.SET, Place.NONE, cells);
        }
    }

    private void resolve() {
        Work work = work();
        if (edit.text().isEmpty()) {
            throw Refusal.invalid("Say why it is settled. Only staff read that.");
        }
        for (String id : work.ids()) {
            List<String> open = bench.marks().dossier(id).open(bench.sheets().of(id));
            if (!open.stream().map(bench::hide).allMatch(edit.flags()::contains)) {
                throw Refusal.stale("There is a new reason for a look");
            }
            if (!open.isEmpty()) {
                add(id, Action.RESOLVE, Place.NONE, Map.of("item", "total", "reason", edit.text()));
            }
        }
    }

    private void add(String id, Action action, Place place, Map<String, String> said) {
        Map<String, String> cells = new HashMap<>(Map.of("private", edit.note()));
        cells.putAll(said);
        cells.put("student", id);
        cells.put("action", action.toString());
        cells.put("marker", bench.settings().marker());
        cells.put("line", place.toString());
        cells.put(
                "seen",
                bench.marks().dossier(id).stamp(action, place, bench.sheets().of(id)));
        lines.add(new Line(cells, Optional.empty()));
    }

    private void checkShownRows() {
        Set<String> keys = bench.sheets().mine().stream().map(Sheets::key).collect(Collectors.toSet());
        if (!keys.containsAll(edit.rows())) {
            throw Refusal.stale("That comment was changed in another tab, or in the sheet");
        }
    }

    private Saying typed() {
        if ((edit.text() + edit.note()).isEmpty()) {
            throw Refusal.invalid("Write a comment, or a private note.");
        }
        // A row written by hand may give points, and stays so when its words are changed.
        boolean given = edit.kind() == Edit.Kind.CHANGE
                && bench.sheets().mine().stream()
                        .anyMatch(row -> row.value() > 0
                                && (edit.rows().contains(Sheets.key(row))
                                        || Remarks.reusable(row).equals(edit.reusable())));
        double points = edit.points().isEmpty() ? 0 : points(item(), given ? -item().max() : 0);
        if (points != 0 && edit.text().codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw Refusal.invalid("A deduction needs a comment, which tells the student why.");
        }
        return points == 0 ? new Saying(edit.text(), "", 0) : new Saying(edit.text(), edit.item(), -points);
    }

    private Saying reused() {
        return bench.sheets().mine().stream()
                .filter(row -> Remarks.isComment(row) && Remarks.reusable(row).equals(edit.reusable()))
                .findFirst()
                .map(Edits::saying)
                .orElseThrow(() -> Refusal.stale("That comment was changed in another tab, or in the sheet"));
    }

    private static Saying saying(Adjustment row) {
        return new Saying(row.reason(), row.action() == Action.ADD ? row.item().name() : "", row.value());
    }

    private Item item() {
        return bench.marks().contents().items().stream()
                .filter(item -> item.name().equals(edit.item()))
                .filter(item -> item.level() == Item.Level.MANUAL || edit.kind() == Edit.Kind.CHANGE)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("This deadline has no such manual item."));
    }

    private double points(Item item, double lowest) {
        return Numbers.read(edit.points()).stream()
                .filter(points -> points >= lowest && points <= item.max() && Points.round(points) == points)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("Points for " + item.name() + " are from 0 to "
                        + Points.format(item.max()) + ", with two decimals at most."));
    }

    private Work work() {
        Work work = bench.marks().work(edit.work());
        if (!bench.marks().dossier(work.first()).version().equals(edit.version())) {
            throw Refusal.stale("There is a new upload since this one was shown");
        }
        return work;
    }

    private Place place(Work work) {
        Dossier dossier = bench.marks().dossier(work.first());
        List<SourceFile> files = dossier.files();
        return Optional.of(edit.file())
                .filter(file -> file >= 0 && file < files.size())
                .map(file -> new Place(files.get(file).fileName(), edit.line()))
                .filter(place -> dossier.line(place).isPresent())
                .orElseThrow(() -> Refusal.invalid("The upload has no such line."));
    }
}
