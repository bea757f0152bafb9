package satlab.grader.classroom.adjust;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.sheet.Grid;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;

/** The instructor's hand-made changes, checked whole before anything is marked. The sheet is never written. */
public final class Adjustments {
    /** Stands for having no sheet. */
    public static final Adjustments NONE = new Adjustments("", Map.of());

    private static final List<String> COLUMNS = List.of("student", "item", "action", "value", "reason");
    private static final int MOST_DAYS = 366;

    private final String file;
    private final Map<String, List<Adjustment>> byId;

    private Adjustments(String file, Map<String, List<Adjustment>> byId) {
        this.file = file;
        this.byId = byId;
    }

    /** Reads the sheet, or throws {@code BadInput} with the line of its first fault. */
    public static Adjustments read(Path file, List<Entry> entries, Plan plan, Consumer<String> warn) {
        Sheet sheet = Grid.read(file, entries.stream().map(Entry::name).toList(), warn)
                .table((row, next) -> (int) row.cells().stream()
                        .filter(cell -> COLUMNS.contains(Sheet.title(cell)))
                        .count())
                .orElseThrow(() -> new BadInput(file + ": there is no header " + String.join(",", COLUMNS)));
        for (String column : COLUMNS) {
            if (sheet.columns(List.of(column)).size() != 1) {
                throw new BadInput(
                        file + ": the header needs one column \"" + column + "\", as in " + String.join(",", COLUMNS));
            }
        }
        Students students = new Students(entries);
        List<Item> items = Item.of(plan);
        Map<String, List<Adjustment>> byId = new HashMap<>();
        for (Row row : sheet.rows()) {
            sheet.checkWidth(row);
            List<Entry> named = students.find(Csv.unguarded(row.get(sheet.column("student"))), sheet, row);
            Adjustment adjustment = adjustment(sheet, row, items);
            for (Entry entry : named) {
                List<Adjustment> earlier = byId.computeIfAbsent(entry.id(), unused -> new ArrayList<>());
                for (Adjustment other : earlier) {
                    if (adjustment.contradicts(other)) {
                        boolean same = adjustment.action() == other.action() && adjustment.value() == other.value();
                        throw sheet.fault(
                                row,
                                "this " + (same && adjustment.until().equals(other.until()) ? "repeats" : "contradicts")
                                        + " line " + other.line() + ", which also changes "
                                        + other.item().name() + " for " + entry.id() + "; keep one of them");
                    }
                }
                earlier.add(adjustment);
            }
        }
        return new Adjustments(file.toString(), byId);
    }

    List<Adjustment> of(Entry entry) {
        return byId.getOrDefault(entry.id(), List.of());
    }

    /** Starts a warning about a row. */
    String at(Adjustment adjustment) {
        return file + ":" + adjustment.line() + ": ";
    }

    private static Adjustment adjustment(Sheet sheet, Row row, List<Item> items) {
        String named = row.get(sheet.column("item"));
        Item item = items.stream()
                .filter(known -> known.name().equalsIgnoreCase(named.replaceAll("[\\s\\p{Z}_-]|\\(\\)", "")))
                .findFirst()
                .orElseThrow(() -> sheet.fault(
                        row,
                        "\"" + named + "\" is not an item of this run; write one of "
                                + items.stream().map(Item::name).collect(Collectors.joining(", "))));
        String verb = row.get(sheet.column("action"));
        Action action = Arrays.stream(Action.values())
                .filter(known -> known.toString().equalsIgnoreCase(verb))
                .findFirst()
                .orElseThrow(
                        () -> sheet.fault(row, "\"" + verb + "\" is not an action; write set, add, extend or excuse"));
        String reason = Csv.unguarded(row.get(sheet.column("reason")));
        if (reason.codePoints().noneMatch(Character::isLetterOrDigit)) {
            throw sheet.fault(row, "the reason is missing; the student will see it in their report");
        }
        String cell = row.get(sheet.column("value"));
        if (action == Action.EXTEND) {
            return extension(sheet, row, item, cell, reason);
        }
        if (action == Action.EXCUSE && !cell.matches("-?")) {
            throw sheet.fault(row, "excuse takes no value, but has \"" + cell + "\"");
        }
        double value = action == Action.EXCUSE ? 0 : points(sheet, row, cell);
        if (action == Action.SET && (value < 0 || value > item.max())) {
            throw sheet.fault(
                    row,
                    item.name() + " can be set from 0 to " + Points.format(item.max()) + ", not to " + cell
                            + "; a bonus is an add");
        }
        return new Adjustment(row.line(), item, action, value, Optional.empty(), reason);
    }

    private static double points(Sheet sheet, Row row, String cell) {
        OptionalDouble value = Numbers.read(cell);
        // 1,500 is one and a half to some, and fifteen hundred to others.
        if (value.isEmpty()
                || cell.matches("\\D*[1-9]\\d{0,2}[.,]\\d{3}")
                || Math.abs(Points.round(value.getAsDouble()) - value.getAsDouble()) > 1e-9) {
            throw sheet.fault(row, "the value must be points with at most two decimals, not \"" + cell + "\"");
        }
        return Points.round(value.getAsDouble());
    }

    private static Adjustment extension(Sheet sheet, Row row, Item item, String cell, String reason) {
        if (item.level() != Item.Level.TOTAL) {
            throw sheet.fault(row, "an extension is for the whole upload, so its item must be total");
        }
        OptionalDouble days = Numbers.read(cell.replaceFirst("(?i) ?d(ays?)?$", ""));
        if (days.isPresent() && days.getAsDouble() >= 0 && days.getAsDouble() <= MOST_DAYS) {
            return new Adjustment(row.line(), item, Action.EXTEND, days.getAsDouble(), Optional.empty(), reason);
        }
        ZonedDateTime until = Deadline.time(cell, ZoneId.systemDefault())
                .orElseThrow(() -> sheet.fault(
                        row,
                        "an extension is from 0 to " + MOST_DAYS + " days, or a time that can be read in one way only,"
                                + " such as 2026-10-07T23:59; \"" + cell + "\" is neither"));
        return new Adjustment(row.line(), item, Action.EXTEND, 0, Optional.of(until), reason);
    }
}
