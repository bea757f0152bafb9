package satlab.grader.classroom.adjust;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.ClassPage;
import satlab.grader.report.ClassRow;
import satlab.grader.report.FinalMark.Comment;
import satlab.grader.report.Unmarked;
import satlab.grader.source.Submission;

/** Applies, in this order: changes to exercises and to stages, manual items, lateness, and changes to the total. */
@API(status = API.Status.MAINTAINED)
public final class Scoring {
    private final Plan plan;
    private final List<Item> items;
    private final Adjustments adjustments;
    private final Lateness lateness;
    private final Optional<Casebook> book;
    private final Consumer<String> warn;
    private final MarkerTotals markers = new MarkerTotals();

    /** Scores with no memory of earlier runs. */
    public Scoring(Plan plan, Adjustments adjustments, Optional<Deadline> deadline, Consumer<String> warn) {
        this(plan, adjustments, deadline.map(Deadline::lateness).orElse(Lateness.NONE), Optional.empty(), warn);
    }

    /** {@code warn} is called from whichever thread asks for a score. */
    public Scoring(Plan plan, Adjustments adjustments, Lateness lateness, Casebook book, Consumer<String> warn) {
        this(plan, adjustments, lateness, Optional.of(book), warn);
    }

    private Scoring(
            Plan plan, Adjustments adjustments, Lateness lateness, Optional<Casebook> book, Consumer<String> warn) {
        this.plan = plan;
        this.items = Item.of(plan, adjustments.manual());
        this.adjustments = adjustments;
        this.lateness = lateness;
        this.book = book;
        this.warn = warn;
    }

    /** Returns the deadline's maximum, with its manual items. */
    public double max() {
        return items.stream().mapToDouble(Item::max).max().orElse(0);
    }

    /** Scores somebody whose files are not at hand. {@code automatic} is empty if nothing was marked. */
    public Score of(Entry entry, Optional<Report> automatic) {
        // If there is an upload, it could not be read this time, and what is known of it must not be forgotten.
        return score(
                entry,
                automatic,
                new Submission(entry.name(), List.of(), List.of()),
                entry.upload().isEmpty());
    }

    /** Scores an upload, and keeps what the review page and the next run need of it. */
    public Score of(Entry entry, Optional<Report> automatic, Submission submission) {
        return score(entry, automatic, submission, true);
    }

    private Score score(Entry entry, Optional<Report> automatic, Submission submission, boolean keep) {
        List<Adjustment> rows = adjustments.of(entry.id());
        Tally tally = new Tally(items, entry, automatic, rows, lateness, warn);

        // Whose an upload is must be settled in the roster. Somebody without one may be given a total instead.
        boolean theirs = entry.sure() || (entry.upload().isEmpty() && tally.isByHand());
        List<String> flags = new ArrayList<>(theirs ? entry.doubts() : List.of());
        automatic.ifPresent(
                report -> flags.addAll(ClassRow.of(entry.id(), report).review()));
        flags.addAll(tally.doubts());
        Dossier now = Dossier.of(entry.id(), submission, flags);
        Dossier dossier =
                now.after(book.flatMap(kept -> kept.dossier(entry.id())).orElse(now), rows);
        if (keep) {
            book.ifPresent(kept -> kept.store(dossier));
            warnOfIdleRows(entry, theirs, dossier, rows);
        }

        Set<String> cleared = new HashSet<>(dossier.reasons(rows));
        dossier.open(rows).forEach(cleared::remove);
        List<String> doubts = new ArrayList<>(tally.doubts());
        dossier.reasons(rows).stream()
                .filter(reason -> automatic.isPresent() && !flags.contains(reason))
                .forEach(doubts::add);
        Score score = tally.score(comments(dossier, rows), doubts, cleared);
        automatic.ifPresent(report -> markers.count(entry.id(), report, rows, score));
        return score;
    }

    private static List<Comment> comments(Dossier dossier, List<Adjustment> rows) {
        return rows.stream()
                .filter(row -> row.isRemark() && !row.reason().isEmpty())
                .map(row -> {
                    Dossier.Located at = dossier.locate(row, rows);
                    return new Comment(at.place(), at.state(), row.item().name(), row.value(), row.reason());
                })
                .distinct()
                .toList();
    }

    private void warnOfIdleRows(Entry entry, boolean theirs, Dossier dossier, List<Adjustment> rows) {
        for (Adjustment row : rows) {
            if (row.action() == Action.RESOLVE && !theirs) {
                warn.accept(row.at() + "resolve cannot say whose an upload is, so " + entry.id()
                        + " stays in doubt; write the upload's id in its owner's column \"upload\" of the roster");
            } else if (row.action() == Action.RESOLVE && !dossier.open(rows).isEmpty()) {
                warn.accept(row.at() + entry.id() + " has a new upload or a new reason for a look since this row was"
                        + " written; add another resolve row once you have looked");
            } else if (row.place().line() > 0 && dossier.locate(row, rows).state() == Comment.State.APART) {
                warn.accept(row.at() + "the upload of " + entry.id() + " has no line " + row.place()
                        + ", so this is shown without code");
            }
        }
    }

    /** Returns what each marker has done, once every student is scored. */
    public List<ClassPage.Marker> markers() {
        return markers.list();
    }

    /**
     * Ends a run of the whole class: warns of the last run's changes that this one lacks, and describes the class for
     * the review page.
     *
     * @param deadline its name in the course file, or empty
     * @param folder the deadline's folder of sheets, which need not exist yet
     */
    public void finish(List<Entry> entries, String title, String deadline, Optional<Path> folder) {
        book.ifPresent(
                kept -> new Closing(kept, plan, items, adjustments).write(entries, title, deadline, folder, warn));
    }

    /** A {@code set} hides the automatic mark, so it would also hide that a mended grader now gives more. */
    public void warnIfMoved(Entry entry, Supplier<Optional<Report>> lastRun, Optional<Report> now) {
        for (Adjustment set : adjustments.of(entry.id())) {
            Item item = set.item();
            Optional<Report> last = set.action() == Action.SET && !set.setsManual() ? lastRun.get() : Optional.empty();
            if (last.isPresent() && !automatic(item, last).equals(automatic(item, now))) {
                warn.accept(set.at() + "the automatic mark of " + entry.id() + " for " + item.name()
                        + " has moved from " + automatic(item, last) + " to " + automatic(item, now)
                        + " since the last run; this row still sets it to " + Points.format(set.value()));
            }
        }
    }

    private static String automatic(Item item, Optional<Report> report) {
        return report.filter(found -> Unmarked.cause(found).isEmpty())
                .map(found -> Points.format(item.automatic(found)))
                .orElse("none");
    }
}
