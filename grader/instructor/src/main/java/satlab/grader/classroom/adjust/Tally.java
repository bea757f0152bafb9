package satlab.grader.classroom.adjust;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Item.Level;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.FinalMark;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.FinalMark.Comment;
import satlab.grader.report.FinalMark.Manual;

/** One student's sum. */
final class Tally {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final List<Item> items;
    private final Item total;
    private final Entry entry;
    private final Optional<Report> automatic;
    private final List<Adjustment> rows;
    private final Consumer<String> warn;
    private final Set<String> excused;
    private final boolean whollyExcused;
    private final boolean byHand;
    private final LateCount late;
    private final Map<String, Double> points = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<String> unordered = new ArrayList<>();
    private OptionalDouble score;
    private double penalty;

    Tally(
            List<Item> items,
            Entry entry,
            Optional<Report> automatic,
            List<Adjustment> rows,
            Lateness lateness,
            Consumer<String> warn) {
        this.items = items;
        this.total = items(Level.TOTAL).get(0);
        this.entry = entry;
        this.automatic = automatic;
        this.rows = rows;
        this.warn = warn;
        this.excused = rows.stream()
                .filter(row -> row.action() == Action.EXCUSE)
                .flatMap(row -> row.item().exercises().stream())
                .collect(Collectors.toSet());
        this.whollyExcused = !excused.isEmpty() && excused.containsAll(total.exercises());
        this.byHand = whollyExcused || !rows(total, Action.SET).isEmpty();
        Optional<Adjustment> extension = extension();
        if (!lateness.hasDeadline()) {
            extension.ifPresent(row -> warn.accept(row.at() + "without --due, this changes no mark"));
        }
        Optional<ZonedDateTime> due =
                lateness.flag().flatMap(flag -> Lateness.deadline(flag, Optional.of(lateness.zone())));
        extension
                .filter(row -> due.isPresent()
                        && row.until().filter(time -> !time.isAfter(due.get())).isPresent())
                .ifPresent(row -> warn.accept(row.at() + "this time is not after the deadline, so it gives "
                        + entry.id() + " no extension; is the date right?"));
        this.late = lateness.of(
                entry,
                extension.map(Adjustment::value).orElse(0.0),
                extension.flatMap(Adjustment::until),
                byHand || automatic.isEmpty());
        addUp();
    }

    /** Returns the reasons for a look that the sum gave. */
    List<String> doubts() {
        return Stream.concat(late.doubts().stream(), unordered.stream()).toList();
    }

    /** Tells whether staff set or excused the total. */
    boolean isByHand() {
        return byHand;
    }

    private void addUp() {
        OptionalDouble before = OptionalDouble.empty();
        if (automatic.isPresent()) {
            before = OptionalDouble.of(parts(automatic.get()));
        } else {
            items.stream()
                    .filter(item -> item.level() != Level.TOTAL)
                    .forEach(item -> change(item, OptionalDouble.empty()));
        }
        extension().ifPresent(row -> record(row, OptionalDouble.empty(), OptionalDouble.empty()));
        // A total that staff set replaces the penalty too.
        penalty = byHand ? 0 : late.penalty(before, total.max());
        OptionalDouble after =
                before.stream().map(sum -> Points.round(sum - penalty)).findFirst();
        changes.addAll(byHand ? List.of() : late.changes(before, after));
        score = change(total, after);
        rows.stream()
                .filter(row -> whollyExcused && row.action() == Action.EXCUSE)
                .forEach(row -> record(row, OptionalDouble.empty(), OptionalDouble.empty()));
    }

    /** The arguments bear on no points, and are passed on. */
    Score score(List<Comment> comments, List<String> doubts, Set<String> cleared) {
        boolean wasLate = late.days().isPresent()
                ? late.days().getAsInt() > 0
                : entry.upload().filter(Upload::late).isPresent();
        FinalMark mark = new FinalMark(
                whollyExcused ? OptionalDouble.empty() : score,
                whollyExcused,
                changes,
                items(Level.MANUAL).stream().map(this::manual).toList(),
                comments);
        return new Score(mark, points, wasLate, late.days(), penalty, doubts, late, cleared);
    }

    private Optional<Adjustment> extension() {
        return rows(total, Action.EXTEND).stream()
                .filter(row -> entry.upload().isPresent())
                .findFirst();
    }

    private Manual manual(Item item) {
        Double given = points.get(item.name());
        return new Manual(
                item.name(),
                given == null ? OptionalDouble.empty() : OptionalDouble.of(given),
                item.max(),
                automatic.isPresent() && item.isAwaited(rows, items));
    }

    private List<Item> items(Level level) {
        return items.stream().filter(item -> item.level() == level).toList();
    }

    /** Excused work earns the share that the student earned on the rest, so the maximum stays the same. */
    private double parts(Report report) {
        for (Item exercise : items(Level.EXERCISE)) {
            points.put(
                    exercise.name(),
                    change(exercise, OptionalDouble.of(exercise.automatic(report)))
                            .orElseThrow());
        }
        double earned = 0;
        double possible = 0;
        for (Item stage : items(Level.STAGE)) {
            // Until the share is known, a stage holds only its exercises that count.
            boolean set = !rows(stage, Action.SET).isEmpty();
            double changed = change(stage, OptionalDouble.of(counted(stage))).orElseThrow();
            points.put(stage.name(), changed);
            earned += changed;
            possible += set ? stage.max() : stage.max() - excusedMax(stage);
        }
        items(Level.MANUAL).stream()
                .filter(item -> !rows(item, Action.SET).isEmpty())
                .forEach(item -> points.put(
                        item.name(), change(item, OptionalDouble.empty()).orElseThrow()));
        if (!whollyExcused) {
            excuse(possible == 0 ? 0 : Math.min(1, earned / possible));
        }
        return Points.round(Stream.concat(items(Level.STAGE).stream(), items(Level.MANUAL).stream())
                .mapToDouble(part -> points.getOrDefault(part.name(), 0.0))
                .sum());
    }

    private void excuse(double share) {
        for (Adjustment row : rows) {
            if (row.action() == Action.EXCUSE) {
                Item item = row.item();
                double given = Points.round(share * item.max());
                record(row, OptionalDouble.of(item.automatic(automatic.orElseThrow())), OptionalDouble.of(given));
                if (item.level() == Level.MANUAL) {
                    points.put(item.name(), given);
                }
            }
        }
        items(Level.EXERCISE).stream()
                .filter(exercise -> excused.contains(exercise.name()))
                .forEach(exercise -> points.put(exercise.name(), Points.round(share * exercise.max())));
        items(Level.STAGE).stream()
                .filter(stage -> rows(stage, Action.SET).isEmpty())
                .forEach(stage ->
                        points.put(stage.name(), Points.round(points.get(stage.name()) + share * excusedMax(stage))));
    }

    private double counted(Item stage) {
        return Points.round(stage.exercises().stream()
                .filter(exercise -> !excused.contains(exercise))
                .mapToDouble(points::get)
                .sum());
    }

    private double excusedMax(Item stage) {
        return items(Level.EXERCISE).stream()
                .filter(exercise ->
                        excused.contains(exercise.name()) && stage.exercises().contains(exercise.name()))
                .mapToDouble(Item::max)
                .sum();
    }

    /** Applies an item's {@code set} and {@code add} rows. Only the total can be set where there is no mark. */
    private OptionalDouble change(Item item, OptionalDouble start) {
        OptionalDouble value = start;
        for (Adjustment row : Stream.concat(rows(item, Action.SET).stream(), additions(item, start).stream())
                .toList()) {
            boolean set = row.action() == Action.SET;
            if (value.isEmpty() && !(set && (item.level() == Level.TOTAL || automatic.isPresent()))) {
                warn.accept(row.at() + entry.id() + " has no mark, so this row changes nothing; set"
                        + " their total to give them one");
                continue;
            }
            double after = set ? row.value() : Math.max(0, Points.round(value.getAsDouble() + row.value()));
            if (after > item.max()) {
                warn.accept(row.at() + "this gives " + entry.id() + " " + Points.format(after) + " for "
                        + item.name() + ", above its maximum of " + Points.format(item.max())
                        + ". Their report calls it a bonus; points"
                        + " that belong to the maximum are a manual item, as in manual: {style: 10}");
            }
            record(row, value, OptionalDouble.of(after));
            value = OptionalDouble.of(after);
        }
        return value;
    }

    /**
     * Points never go below 0, so a deduction that comes first may be cut short. A manual item takes its additions
     * first. Any other keeps the sheet's order, which older sheets rely on, and asks for a look if that matters.
     */
    private List<Adjustment> additions(Item item, OptionalDouble start) {
        List<Adjustment> adds = rows(item, Action.ADD);
        if (item.level() == Level.MANUAL) {
            return adds.stream()
                    .sorted(Comparator.comparing(row -> row.value() < 0))
                    .toList();
        }
        double taken =
                adds.stream().mapToDouble(row -> Math.min(0, row.value())).sum();
        if (start.isPresent()
                && Points.round(start.getAsDouble() + taken) < 0
                && adds.stream().anyMatch(row -> row.value() > 0)) {
            unordered.add("the deductions from " + item.name()
                    + " go below 0, so its points depend on the order of the rows");
        }
        return adds;
    }

    private List<Adjustment> rows(Item item, Action action) {
        return rows.stream()
                .filter(row -> row.item().equals(item) && row.action() == action)
                .toList();
    }

    private void record(Adjustment row, OptionalDouble before, OptionalDouble after) {
        String number = Points.format(row.value());
        String value = switch (row.action()) {
            case SET -> number;
            case ADD -> row.value() < 0 ? number : "+" + number;
            case EXTEND -> row.until().map(TIME::format).orElse(number + (row.value() == 1 ? " day" : " days"));
            case EXCUSE, COMMENT, RESOLVE -> "";
        };
        changes.add(new Change(
                row.item().name(), Change.Kind.valueOf(row.action().name()), value, before, after, row.reason()));
    }
}
