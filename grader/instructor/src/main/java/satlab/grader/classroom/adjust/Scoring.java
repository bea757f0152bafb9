package satlab.grader.classroom.adjust;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Item.Level;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.FinalMark;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.Unmarked;
import satlab.grader.report.view.Words;

/** Applies, in this order: changes to exercises, changes to stages, lateness, and changes to the total. */
public final class Scoring {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final List<Item> items;
    private final Item total;
    private final Adjustments adjustments;
    private final Optional<Deadline> deadline;
    private final Consumer<String> warn;

    /** {@code warn} is called from whichever thread asks for a score. */
    public Scoring(Plan plan, Adjustments adjustments, Optional<Deadline> deadline, Consumer<String> warn) {
        this.items = Item.of(plan);
        this.total = items(Level.TOTAL).get(0);
        this.adjustments = adjustments;
        this.deadline = deadline;
        this.warn = warn;
    }

    /** {@code automatic} is empty if nothing was marked. */
    public Score of(Entry entry, Optional<Report> automatic) {
        return new Tally(entry, automatic).score();
    }

    /** A {@code set} hides the automatic mark, so it would also hide that a mended grader now gives more. */
    public void warnIfMoved(Entry entry, Supplier<Optional<Report>> lastRun, Optional<Report> now) {
        for (Adjustment set : adjustments.of(entry)) {
            Item item = set.item();
            Optional<Report> last = set.action() == Action.SET ? lastRun.get() : Optional.empty();
            if (last.isPresent() && !automatic(item, last).equals(automatic(item, now))) {
                warn.accept(adjustments.at(set) + "the automatic mark of " + entry.id() + " for " + item.name()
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

    private List<Item> items(Level level) {
        return items.stream().filter(item -> item.level() == level).toList();
    }

    /** One student's sum. */
    private final class Tally {
        private final Entry entry;
        private final Optional<Report> automatic;
        private final List<Adjustment> rows;
        private final Set<String> excused;
        private final Map<String, Double> points = new HashMap<>();
        private final List<Change> changes = new ArrayList<>();
        private final List<String> doubts = new ArrayList<>();

        Tally(Entry entry, Optional<Report> automatic) {
            this.entry = entry;
            this.automatic = automatic;
            this.rows = adjustments.of(entry);
            this.excused = rows.stream()
                    .filter(row -> row.action() == Action.EXCUSE)
                    .flatMap(row -> row.item().exercises().stream())
                    .collect(Collectors.toSet());
        }

        Score score() {
            boolean whollyExcused = !excused.isEmpty() && excused.containsAll(total.exercises());
            OptionalDouble score = OptionalDouble.empty();
            if (automatic.isPresent()) {
                score = OptionalDouble.of(parts(automatic.get(), whollyExcused));
            } else {
                items.stream()
                        .filter(item -> item.level() != Level.TOTAL)
                        .forEach(item -> change(item, OptionalDouble.empty()));
            }
            boolean byHand = whollyExcused || !rows(total, Action.SET).isEmpty();
            OptionalInt days = entry.upload().isPresent() ? daysLate(byHand) : OptionalInt.empty();
            double penalty = 0;
            if (days.orElse(0) > 0) {
                double rate = deadline.orElseThrow().penalty();
                penalty = Math.min(score.orElse(0), Points.round(days.getAsInt() * rate * total.max() / 100));
                OptionalDouble after =
                        score.isPresent() ? OptionalDouble.of(Points.round(score.getAsDouble() - penalty)) : score;
                String cost = rate == 0 ? "No points were taken off" : Points.format(rate) + "% of the maximum a day";
                changes.add(new Change(
                        total.name(), Change.Kind.LATE, Words.count(days.getAsInt(), "day"), score, after, cost));
                score = after;
            }
            score = change(total, score);
            rows.stream()
                    .filter(row -> whollyExcused && row.action() == Action.EXCUSE)
                    .forEach(row -> record(row, OptionalDouble.empty(), OptionalDouble.empty()));
            boolean late = days.isPresent()
                    ? days.getAsInt() > 0
                    : entry.upload().filter(Upload::late).isPresent();
            FinalMark mark = new FinalMark(whollyExcused ? OptionalDouble.empty() : score, whollyExcused, changes);
            return new Score(mark, points, late, days, penalty, doubts);
        }

        /** Excused work earns the share that the student earned on the rest, so the maximum stays the same. */
        private double parts(Report report, boolean whollyExcused) {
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
                double changed =
                        change(stage, OptionalDouble.of(counted(stage))).orElseThrow();
                points.put(stage.name(), changed);
                earned += changed;
                possible += set ? stage.max() : stage.max() - excusedMax(stage);
            }
            if (!excused.isEmpty() && !whollyExcused) {
                excuse(possible == 0 ? 0 : Math.min(1, earned / possible));
            }
            return Points.round(items(Level.STAGE).stream()
                    .mapToDouble(stage -> points.get(stage.name()))
                    .sum());
        }

        private void excuse(double share) {
            for (Adjustment row : rows) {
                if (row.action() == Action.EXCUSE) {
                    record(
                            row,
                            OptionalDouble.of(row.item().automatic(automatic.orElseThrow())),
                            OptionalDouble.of(Points.round(share * row.item().max())));
                }
            }
            items(Level.EXERCISE).stream()
                    .filter(exercise -> excused.contains(exercise.name()))
                    .forEach(exercise -> points.put(exercise.name(), Points.round(share * exercise.max())));
            items(Level.STAGE).stream()
                    .filter(stage -> rows(stage, Action.SET).isEmpty())
                    .forEach(stage -> points.put(
                            stage.name(), Points.round(points.get(stage.name()) + share * excusedMax(stage))));
        }

        private double counted(Item stage) {
            return Points.round(stage.exercises().stream()
                    .filter(exercise -> !excused.contains(exercise))
                    .mapToDouble(points::get)
                    .sum());
        }

        private double excusedMax(Item stage) {
            return items(Level.EXERCISE).stream()
                    .filter(exercise -> excused.contains(exercise.name())
                            && stage.exercises().contains(exercise.name()))
                    .mapToDouble(Item::max)
                    .sum();
        }

        /** Applies an item's {@code set} and {@code add} rows. Only the total can be set where there is no mark. */
        private OptionalDouble change(Item item, OptionalDouble start) {
            OptionalDouble value = start;
            for (Adjustment row : rows(item, Action.SET, Action.ADD)) {
                boolean set = row.action() == Action.SET;
                if (value.isEmpty() && !(set && item.level() == Level.TOTAL)) {
                    warn.accept(adjustments.at(row) + entry.id() + " has no mark, so this row changes nothing; set"
                            + " their total to give them one");
                    continue;
                }
                double after = set ? row.value() : Math.max(0, Points.round(value.getAsDouble() + row.value()));
                if (after > item.max()) {
                    warn.accept(adjustments.at(row) + "this gives " + entry.id() + " " + Points.format(after) + " for "
                            + item.name() + ", above its maximum of " + Points.format(item.max()));
                }
                record(row, value, OptionalDouble.of(after));
                value = OptionalDouble.of(after);
            }
            return value;
        }

        private OptionalInt daysLate(boolean byHand) {
            Optional<Adjustment> extension = rows(total, Action.EXTEND).stream().findFirst();
            extension.ifPresent(row -> record(row, OptionalDouble.empty(), OptionalDouble.empty()));
            if (deadline.isEmpty()) {
                extension.ifPresent(row -> warn.accept(adjustments.at(row) + "without --due, this changes no mark"));

                return OptionalInt.empty();
            }
            Deadline own = extension.map(deadline.get()::extended).orElse(deadline.get());
            String submitted = entry.submitted();
            OptionalInt days = own.daysLate(submitted, own.local());
            if (days.isEmpty() && !byHand) {
                doubts.add((submitted.isEmpty()
                                ? "the time of the upload is unknown"
                                : "the time \"" + submitted + "\" does not say whether or how late it was")
                        + ", so nothing was taken off; give it in a column \"submitted\" of the roster");
            } else if (!byHand && !days.equals(own.daysLate(submitted, own.due().getZone()))) {
                doubts.add("the time \"" + submitted + "\" was read in this machine's zone, " + own.local()
                        + "; in the deadline's zone the lateness differs");
            }
            return days;
        }

        private List<Adjustment> rows(Item item, Action... actions) {
            return rows.stream()
                    .filter(row -> row.item().equals(item) && List.of(actions).contains(row.action()))
                    .toList();
        }

        private void record(Adjustment row, OptionalDouble before, OptionalDouble after) {
            String number = Points.format(row.value());
            String value = switch (row.action()) {
                case SET -> number;
                case ADD -> row.value() < 0 ? number : "+" + number;
                case EXTEND -> row.until().map(TIME::format).orElse(number + (row.value() == 1 ? " day" : " days"));
                case EXCUSE -> "";
            };
            changes.add(new Change(
                    row.item().name(), Change.Kind.valueOf(row.action().name()), value, before, after, row.reason()));
        }
    }
}
