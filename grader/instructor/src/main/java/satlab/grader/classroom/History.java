package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.folder.Basis;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.classroom.folder.Mark;
import satlab.grader.classroom.folder.MarksFolder;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.classroom.roster.Join;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;
import satlab.grader.report.view.Words;

/** Finds whose grade a rerun moves, and why, and adds that to {@code history.csv}, from which nothing is removed. */
final class History {
    static final String FILE = "history.csv";

    private static final List<String> HEADER =
            List.of("rerun", "id", "name", "from", "to", "why", "details", "version", "commit");
    private static final int LISTED = 20;

    /** What a grade depends on. */
    enum Cause {
        UPLOAD,
        GRADER,
        RUBRIC,
        SEED,
        FLAGS,
        ADJUSTMENT,
        LATENESS,
        ROSTER,
        EDIT;

        @Override
        public String toString() {
            return this == EDIT ? "grades.csv had been edited" : name().toLowerCase(Locale.ROOT);
        }
    }

    private record Move(Mark who, String from, String to, Set<Cause> causes, String details) {
        String why() {
            return causes.stream().map(Cause::toString).collect(Collectors.joining(", "));
        }
    }

    private final OutputFolder folder;
    private final Map<String, String> stamped = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();

    /** Call it before marking: an earlier release noted each upload only in the stamp, which marking replaces. */
    History(OutputFolder folder) throws IOException {
        this.folder = folder;
        if (Files.exists(folder.file(MarksFolder.GRADES)) && !Files.exists(folder.file(Basis.FILE))) {
            for (String id : folder.ids()) {
                folder.stampedUpload(id).ifPresent(upload -> stamped.put(id, upload));
            }
        }
    }

    /** Compares the grades that wait in {@code files} with the folder's, and puts the longer history beside them. */
    void record(FileSet files, RunRecord run, Plan plan, Consumer<String> warn) throws IOException {
        files.keep(FILE);
        if (!Files.exists(folder.file(MarksFolder.GRADES)) || !files.changes(MarksFolder.GRADES)) {
            return;
        }
        List<String> old = lines(folder.root());
        List<String> now = lines(files.staged());
        Path scratch = files.staged().resolve("differing.csv");
        List<Mark> before;
        try {
            before = differing(old, now, folder.root(), scratch);
        } catch (BadInput e) {
            warn.accept(folder.file(MarksFolder.GRADES) + " is not as the last run left it, so this run cannot list"
                    + " whose grade moved");
            return;
        }
        compare(before, differing(now, old, files.staged(), scratch), markingChanges(run, plan));
        if (!moves.isEmpty()) {
            files.put(FILE, extended(run));
        }
    }

    private static List<String> lines(Path folder) throws IOException {
        return Text.decode(Files.readAllBytes(folder.resolve(MarksFolder.GRADES)))
                .lines()
                .toList();
    }

    /** Reads only the rows that the other run lacks, so one appeal costs no more in a large class than in a small. */
    private static List<Mark> differing(List<String> lines, List<String> others, Path folder, Path scratch)
            throws IOException {
        Set<String> same = new HashSet<>(others.stream().skip(1).toList());
        Files.write(scratch, lines.stream().filter(line -> !same.contains(line)).toList());
        return MarksFolder.rows(scratch, folder, ignored -> {});
    }

    /** Returns what has changed for everybody's automatic mark. */
    private Set<Cause> markingChanges(RunRecord now, Plan plan) {
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        try {
            Optional<StoredRun> found = StoredRun.read(folder.file(StoredRun.FILE));
            if (found.isEmpty()) {
                return EnumSet.of(Cause.GRADER);
            }
            StoredRun last = found.get();
            add(causes, Cause.GRADER, !last.grader().equals(now.grader()));
            add(causes, Cause.SEED, !last.seed().equals(Optional.of(now.seed())));
            add(causes, Cause.FLAGS, last.hidden() != now.hidden() || last.carryForward() != now.carryForward());
            add(causes, Cause.RUBRIC, !last.exercises().equals(now.exercises()));
            Rubric terms = Rubric.read(folder.file(RunRecord.RUBRIC));
            add(
                    causes,
                    Cause.RUBRIC,
                    !terms.costs().equals(plan.rubric().costs())
                            || plan.exercises().stream()
                                    .anyMatch(exercise ->
                                            !plan.rubric().of(exercise).equals(terms.of(exercise))));
        } catch (BadInput absentOrDamaged) {
            causes.add(Cause.RUBRIC);
        }
        return causes;
    }

    /** An id changes when a missing student hands in, or a roster names a group's members. */
    private void compare(List<Mark> before, List<Mark> after, Set<Cause> marking) {
        Map<String, Mark> gone = new LinkedHashMap<>();
        before.forEach(mark -> gone.put(mark.id(), mark));
        List<Mark> come = new ArrayList<>();
        for (Mark now : after) {
            Mark then = gone.remove(now.id());
            if (then == null) {
                come.add(now);
            } else {
                compare(then, now, marking);
            }
        }
        List<List<Mark>> rest = List.of(List.copyOf(gone.values()), come);
        for (Join.Same same : Join.of(rest.stream()
                .map(marks -> marks.stream().map(Mark::who).toList())
                .toList())) {
            List<Mark> marks = same.places().stream()
                    .sorted(Comparator.comparingInt(Join.Place::list))
                    .map(place -> rest.get(place.list()).get(place.row()))
                    .toList();
            if (marks.size() == 2) {
                compare(marks.get(0), marks.get(1), marking);
            } else if (marks.get(0).score().isPresent()) {
                boolean left = same.places().get(0).list() == 0;
                alone(marks.get(0), left, left ? after : before);
            }
        }
        moves.sort(Comparator.comparing(move -> move.who().id().toLowerCase(Locale.ROOT)));
    }

    private void alone(Mark mark, boolean left, List<Mark> others) {
        boolean regrouped = !upload(mark).isEmpty()
                && others.stream().anyMatch(other -> upload(other).equals(upload(mark)));
        moves.add(new Move(
                mark,
                left ? shown(mark) : "none",
                left ? "none" : shown(mark),
                Set.of(regrouped || mark.report().isEmpty() ? Cause.ROSTER : Cause.UPLOAD),
                left ? "no longer in the class" : "new in the class"));
    }

    private void compare(Mark then, Mark now, Set<Cause> marking) {
        boolean rescaled = then.max() != now.max() && now.score().isPresent();
        if (shown(then).equals(shown(now)) && !rescaled) {
            return;
        }
        Mark.Sum old = then.sum();
        Mark.Sum sum = now.sum();
        Basis basis = sum.basis().orElseThrow();
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        boolean remarked = !old.automatic().equals(sum.automatic()) || then.standing() == Standing.MISSING;
        if (remarked) {
            boolean known = old.basis().isPresent()
                    || stamped.containsKey(then.id())
                    || then.report().isEmpty();
            add(causes, Cause.UPLOAD, known && !upload(then).equals(upload(now)));
            if ((old.automatic().isPresent() && sum.automatic().isPresent()) || causes.isEmpty()) {
                causes.addAll(old.automatic().equals(sum.automatic()) ? Set.of() : marking);
            }
        }
        add(causes, Cause.RUBRIC, rescaled);
        add(
                causes,
                Cause.ADJUSTMENT,
                old.basis()
                        .map(last -> !last.adjustments().equals(basis.adjustments()))
                        .orElse(((then.isAdjusted() || now.isAdjusted()) && then.byStaff() != now.byStaff())
                                || then.standing() == Standing.EXCUSED));
        add(
                causes,
                Cause.LATENESS,
                old.basis()
                        .map(last -> last.latePercent() != basis.latePercent())
                        .orElse(old.penalty() != sum.penalty()));
        add(causes, Cause.ROSTER, then.isStray() != now.isStray());
        // With the same inputs, a mark appears or goes only with a fault of the machine.
        boolean fault = old.automatic().isPresent() != sum.automatic().isPresent();
        add(causes, fault ? Cause.GRADER : Cause.EDIT, causes.isEmpty());
        String from = shown(then) + (rescaled && then.score().isPresent() ? " of " + Points.format(then.max()) : "");
        String to = shown(now) + (rescaled ? " of " + Points.format(now.max()) : "");
        moves.add(new Move(now, from, to, causes, details(old, sum)));
    }

    private String upload(Mark mark) {
        return mark.sum().basis().map(Basis::upload).orElse(stamped.getOrDefault(mark.id(), ""));
    }

    private static void add(Set<Cause> causes, Cause cause, boolean holds) {
        if (holds) {
            causes.add(cause);
        }
    }

    private static String shown(Mark mark) {
        return mark.score().isEmpty()
                ? mark.standing().toString()
                : Points.format(mark.score().getAsDouble()) + (mark.isStray() ? " (no owner)" : "");
    }

    private static String details(Mark.Sum old, Mark.Sum sum) {
        List<String> details = new ArrayList<>();
        if (!old.points().isEmpty() && !sum.points().isEmpty()) {
            Set<String> items = new LinkedHashSet<>(sum.points().keySet());
            items.addAll(old.points().keySet());
            items.stream()
                    .filter(item -> !item.matches("stage\\d+"))
                    .filter(item -> !points(old, item).equals(points(sum, item)))
                    .forEach(item -> details.add(item + " " + points(old, item) + " to " + points(sum, item)));
        }
        if (old.penalty() != sum.penalty()) {
            details.add("late penalty " + Points.format(old.penalty()) + " to " + Points.format(sum.penalty()));
        }
        return String.join("; ", details);
    }

    private static String points(Mark.Sum sum, String item) {
        return Optional.ofNullable(sum.points().get(item)).map(Points::format).orElse("none");
    }

    /** The earlier rows are kept as text, whatever a spreadsheet has made of them. */
    private String extended(RunRecord run) throws IOException {
        Path file = folder.file(FILE);
        String earlier = Files.isRegularFile(file)
                ? Text.decode(Files.readAllBytes(file)).strip()
                : "";
        int rerun = 1
                + earlier.lines()
                        .map(line -> line.replaceFirst("^\"?(\\d{1,9})\\D.*|.*", "0$1"))
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElse(0);
        Csv csv = new Csv(earlier.startsWith(HEADER.get(0) + ";") ? ';' : ',');
        if (earlier.isEmpty()) {
            csv.row(HEADER);
        }
        for (Move move : moves) {
            csv.row(Stream.of(
                            String.valueOf(rerun),
                            move.who().id(),
                            move.who().who().shown(),
                            move.from(),
                            move.to(),
                            move.why(),
                            move.details(),
                            run.version(),
                            run.commit())
                    .map(Words::line)
                    .toList());
        }
        String rows = csv.toString();
        return earlier.isEmpty() ? rows : "\uFEFF" + earlier.replace("\n", "\r\n") + "\r\n" + rows.substring(1);
    }

    /** Lists the moves, once they are the folder's. */
    void print(Consumer<String> print) {
        if (!moves.isEmpty()) {
            print.accept(Words.count(moves.size(), "grade") + " moved since the last run:");
        }
        for (Move move : moves.subList(0, Math.min(LISTED, moves.size()))) {
            print.accept(
                    "  " + move.who().id() + ": from " + move.from() + " to " + move.to() + " (" + move.why() + ")");
        }
        if (moves.size() > LISTED) {
            print.accept("  and " + (moves.size() - LISTED) + " more, in " + FILE);
        }
    }
}
