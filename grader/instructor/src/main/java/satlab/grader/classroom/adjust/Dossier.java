package satlab.grader.classroom.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.host.Digests;
import satlab.grader.report.FinalMark.Comment;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Place;

/**
 * What staff have before them when they judge one student, as of the last run.
 *
 * <p>A comment, a {@code resolve} or a manual mark is about the upload that its writer saw. A <em>stamp</em> records
 * that, as checksums. The review page writes it into the column {@code seen}. A row written by hand has none, so the
 * first run that meets it stamps it with what the run before had shown, and keeps the stamp here.
 *
 * @param version the checksum of the upload's code
 * @param flags the reasons for a look that marking gave, and that {@code resolve} can clear
 * @param stamps of the rows written by hand. One is kept when its row goes, since the row may come back
 */
@API(status = API.Status.INTERNAL)
public record Dossier(
        String id, String version, List<SourceFile> files, List<String> flags, Map<String, String> stamps) {
    private static final int DIGITS = 8;
    private static final String NO_LINE = "none";

    static Dossier of(String id, Submission submission, List<String> flags) {
        List<String> code = Stream.concat(
                        submission.files().stream(),
                        submission.alternatives().stream().flatMap(other -> other.files().stream()))
                .flatMap(file -> Stream.of(file.className(), file.text()))
                .toList();
        List<SourceFile> files = submission.files().stream()
                .map(file -> new SourceFile(file.path(), file.className(), file.text()))
                .toList();
        return new Dossier(id, sum(code), files, flags, Map.of());
    }

    /** Takes over the stamps of the last run's dossier, and stamps the rows that are new since then. */
    Dossier after(Dossier earlier, List<Adjustment> rows) {
        Map<String, String> all = new TreeMap<>(earlier.stamps);
        for (Adjustment row : rows) {
            if ((row.action() == Action.RESOLVE || row.setsManual() || row.isRemark()) && !isStamped(row)) {
                // Nobody can have commented on a line, or marked an upload, that was not there yet.
                boolean wasThere = row.isRemark()
                        ? earlier.line(row.place()).isPresent()
                        : row.action() == Action.RESOLVE || !earlier.files.isEmpty();
                all.computeIfAbsent(
                        key(row, rows), unused -> (wasThere ? earlier : this).stamp(row.action(), row.place(), rows));
            }
        }
        return new Dossier(id, version, files, flags, all);
    }

    /** Returns the stamp for a row that is written now, beside the student's other {@code rows}. */
    public String stamp(Action action, Place place, List<Adjustment> rows) {
        List<String> parts = new ArrayList<>(List.of(tag(action, place), version));
        if (action == Action.RESOLVE) {
            reasons(rows).forEach(reason -> parts.add(sum(List.of(reason))));
        } else if (place.line() > 0) {
            parts.add(line(place).map(Dossier::sumOfLine).orElse(NO_LINE));
        }
        return String.join("-", parts);
    }

    /** Returns the reasons for a look that no {@code resolve} among the student's rows has cleared. */
    public List<String> open(List<Adjustment> rows) {
        Set<String> cleared = rows.stream()
                .filter(row -> row.action() == Action.RESOLVE && isCurrent(row, rows))
                .flatMap(row -> seen(row, rows).stream().skip(2))
                .collect(Collectors.toSet());
        return reasons(rows).stream()
                .filter(reason -> !cleared.contains(sum(List.of(reason))))
                .toList();
    }

    /** Returns the flags, and a reason for each item whose points were given for code that has changed since. */
    List<String> reasons(List<Adjustment> rows) {
        Stream<String> outdated = rows.stream()
                .filter(row -> row.setsManual()
                        ? !isCurrent(row, rows)
                        : row.isRemark()
                                && row.action() == Action.ADD
                                && !isCurrent(row, rows)
                                && locate(row, rows).state() == Comment.State.CHANGED)
                .map(row -> row.item().name() + " was marked by hand on an earlier upload");
        return Stream.concat(flags.stream(), outdated).distinct().toList();
    }

    /** Tells whether a row was written about this very upload. */
    private boolean isCurrent(Adjustment row, List<Adjustment> rows) {
        return seen(row, rows).get(1).equals(version);
    }

    /** Where a remark stands in this upload. */
    public record Located(Place place, Comment.State state) {}

    /** Follows a remark's line into this upload. A line that moved is found if no other line reads the same. */
    public Located locate(Adjustment row, List<Adjustment> rows) {
        Place written = file(row.place())
                .map(file -> new Place(file.fileName(), row.place().line()))
                .orElse(row.place());
        List<String> seen = written.line() > 0 ? seen(row, rows) : List.of();
        if (seen.size() < 3 || seen.get(2).equals(NO_LINE)) {
            return new Located(written, Comment.State.APART);
        }
        if (line(written).map(Dossier::sumOfLine).equals(Optional.of(seen.get(2)))) {
            return new Located(written, Comment.State.IN_PLACE);
        }
        List<String> lines = lines(written);
        int[] found = IntStream.range(0, lines.size())
                .filter(at -> sumOfLine(lines.get(at)).equals(seen.get(2)))
                .toArray();
        return found.length == 1
                ? new Located(new Place(written.file(), found[0] + 1), Comment.State.MOVED)
                : new Located(written, Comment.State.CHANGED);
    }

    /** Returns the text of a line, if the upload has it. */
    public Optional<String> line(Place place) {
        List<String> lines = lines(place);
        return place.line() >= 1 && place.line() <= lines.size()
                ? Optional.of(lines.get(place.line() - 1))
                : Optional.empty();
    }

    private List<String> lines(Place place) {
        return file(place)
                .map(file -> List.of(file.text().stripTrailing().split("\n", -1)))
                .orElse(List.of());
    }

    private Optional<SourceFile> file(Place place) {
        return Stream.concat(
                        files.stream().filter(file -> file.fileName().equals(place.file())),
                        files.stream().filter(file -> file.fileName().equalsIgnoreCase(place.file())))
                .findFirst();
    }

    /** Returns the parts of a row's stamp: its tag, the upload's version, and the line's or the reasons' checksums. */
    private List<String> seen(Adjustment row, List<Adjustment> rows) {
        return List.of(stampOf(row, rows).split("-", -1));
    }

    /** Returns a row's own stamp, or the one that a run gave it, or else the one that the next run will. */
    public String stampOf(Adjustment row, List<Adjustment> rows) {
        String stamp = isStamped(row) ? row.origin().seen() : stamps.get(key(row, rows));
        return stamp != null ? stamp : stamp(row.action(), row.place(), rows);
    }

    /** A row that was copied to another student or line by hand does not bring its stamp along. */
    private boolean isStamped(Adjustment row) {
        return row.origin().seen().startsWith(tag(row.action(), row.place()) + "-");
    }

    /** The letter keeps a spreadsheet from taking it for a number. */
    private String tag(Action action, Place place) {
        return "s" + sum(List.of(id, place.known() ? place.toString() : action.toString()));
    }

    /** Writing a row a second time is a new decision. */
    private static String key(Adjustment row, List<Adjustment> rows) {
        long before = rows.stream()
                .takeWhile(other -> !other.equals(row))
                .filter(other ->
                        other.place().equals(row.place()) && words(other).equals(words(row)))
                .count();
        return sum(words(row)) + "-" + before;
    }

    private static List<String> words(Adjustment row) {
        return List.of(
                row.deed(),
                row.place().toString(),
                row.reason().isEmpty() ? row.origin().note() : row.reason());
    }

    private static String sumOfLine(String line) {
        return sum(List.of(line.replace(" ", "").replace("\t", "")));
    }

    private static String sum(List<String> texts) {
        return Digests.of(texts).substring(0, DIGITS);
    }
}
