package satlab.grader.classroom.adjust;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.mark.Plan;
import satlab.grader.report.view.Words;

/** What staff decided, from all their sheets, checked whole before anything is marked. No sheet is written here. */
@API(status = API.Status.MAINTAINED)
public final class Adjustments {
    /** Stands for having no sheet, and no manual item. */
    public static final Adjustments NONE = new Adjustments(List.of(), Map.of(), ZoneId.of("UTC"), Map.of());

    private final List<Path> paths;
    private final Map<String, Double> manual;
    private final ZoneId zone;
    private final Map<String, List<Adjustment>> byId;

    private Adjustments(List<Path> paths, Map<String, Double> manual, ZoneId zone, Map<String, List<Adjustment>> byId) {
        this.paths = paths;
        this.manual = manual;
        this.zone = zone;
        this.byId = byId;
    }

    /** Reads one sheet, for a deadline with no manual item. */
    public static Adjustments read(Path file, List<Entry> entries, Plan plan, Consumer<String> warn) {
        return read(List.of(file), entries, plan, Map.of(), ZoneId.systemDefault(), warn);
    }

    /**
     * Reads the sheets, or throws {@code BadInput} with the line of the first fault.
     *
     * @param paths sheets, and folders of them; there may be none
     * @param manual the points of each item that staff mark
     * @param zone of a time that names none
     */
    public static Adjustments read(
            List<Path> paths,
            List<Entry> entries,
            Plan plan,
            Map<String, Double> manual,
            ZoneId zone,
            Consumer<String> warn) {
        List<Student> students = entries.stream().map(Student::of).toList();
        SheetReader reader = new SheetReader(students, Item.of(plan, manual), zone);
        List<Adjustment> rows = new ArrayList<>();
        for (Path file : SheetReader.files(paths, warn)) {
            rows.addAll(reader.rows(file, reader.table(file, warn), warn));
        }
        Map<String, List<Adjustment>> byId = join(rows, warn);
        warnOfUnequalExtensions(students, byId, warn);
        students.forEach(student -> warnOfOverruled(student.id(), byId.getOrDefault(student.id(), List.of()), warn));
        return new Adjustments(List.copyOf(paths), new LinkedHashMap<>(manual), zone, byId);
    }

    /** Sorts rows by student, or throws {@code BadInput} with both lines of two that cannot both hold. */
    public static Map<String, List<Adjustment>> join(List<Adjustment> rows, Consumer<String> warn) {
        Map<String, List<Adjustment>> byId = new HashMap<>();
        for (Adjustment row : rows) {
            for (String id : row.students()) {
                List<Adjustment> earlier = byId.computeIfAbsent(id, unused -> new ArrayList<>());
                boolean said = false;
                for (Adjustment other : earlier) {
                    said |= meet(row, other) && isSaidBy(row, other, id, warn);
                }
                if (!said) {
                    earlier.add(row);
                }
            }
        }
        return byId;
    }

    /** Tells whether two rows bear on one thing. A manual item's additions start from what it is set to. */
    private static boolean meet(Adjustment row, Adjustment other) {
        boolean oneAdds = (row.action() == Action.ADD) != (other.action() == Action.ADD);
        return row.action().changesMark()
                && other.action().changesMark()
                && row.item().equals(other.item())
                && (row.action() == Action.EXTEND) == (other.action() == Action.EXTEND)
                && !(oneAdds && (row.setsManual() || other.setsManual()));
    }

    /** Tells whether another sheet has already decided the same. Several reasons may each add points. */
    private static boolean isSaidBy(Adjustment row, Adjustment other, String id, Consumer<String> warn) {
        boolean oneSheet = row.origin().sheet().equals(other.origin().sheet());
        boolean same = row.action() == other.action()
                && row.value() == other.value()
                && row.until()
                        .map(time -> time.toInstant())
                        .equals(other.until().map(time -> time.toInstant()));
        String where =
                oneSheet ? "line " + other.origin().line() : other.origin().toString();
        if (row.action() == Action.ADD && other.action() == Action.ADD) {
            // One marker's row in two sheets is a copy, such as a shared drive leaves after a conflict.
            boolean oneMarker = !row.origin().marker().isEmpty()
                    && row.origin().marker().equals(other.origin().marker());
            boolean copy =
                    same && row.reason().equals(other.reason()) && row.place().equals(other.place());
            if (!copy || !(oneSheet || oneMarker)) {
                boolean apart = row.place().known()
                        && other.place().known()
                        && !row.place().equals(other.place());
                if (!oneSheet && !apart) {
                    warn.accept(row.at() + "this and " + where + " both add to "
                            + row.item().name() + " for " + id + ", and both count");
                }
                return false;
            }
        } else if (same && !oneSheet) {
            return true;
        }
        throw new BadInput(
                row.origin().sheet().toString(),
                row.origin().line(),
                "this " + (same ? "repeats " : "contradicts ") + where + ", which also changes "
                        + row.item().name() + " for " + id + "; keep one of them");
    }

    private static void warnOfOverruled(String id, List<Adjustment> rows, Consumer<String> warn) {
        for (Adjustment row : rows) {
            rows.stream()
                    .filter(whole ->
                            whole.action() == Action.SET && whole.item().holds(row.item()))
                    .filter(whole -> row.action() == Action.SET || row.action() == Action.ADD)
                    .findFirst()
                    .ifPresent(whole -> warn.accept(row.at() + "this changes nothing in the grade of " + id + ", since "
                            + whole.origin() + " sets " + whole.item().name()));
        }
    }

    private static void warnOfUnequalExtensions(
            List<Student> students, Map<String, List<Adjustment>> byId, Consumer<String> warn) {
        Map<String, List<String>> members = students.stream()
                .filter(student -> !student.upload().isEmpty())
                .collect(Collectors.groupingBy(Student::upload, Collectors.mapping(Student::id, Collectors.toList())));
        for (Student student : students) {
            for (Adjustment row : byId.getOrDefault(student.id(), List.of())) {
                List<String> without = members.getOrDefault(student.upload(), List.of()).stream()
                        .filter(id -> row.action() == Action.EXTEND)
                        .filter(id -> byId.getOrDefault(id, List.of()).stream()
                                .noneMatch(other -> other.deed().equals(row.deed())))
                        .toList();
                if (!without.isEmpty()) {
                    warn.accept(row.at() + "this extension is for " + student.id() + " and not for "
                            + Words.list(without) + ", so one upload may get two grades; the student \""
                            + student.upload() + "\" stands for the whole group");
                }
            }
        }
    }

    List<Adjustment> of(String id) {
        return byId.getOrDefault(id, List.of());
    }

    List<Path> paths() {
        return paths;
    }

    Map<String, Double> manual() {
        return manual;
    }

    ZoneId zone() {
        return zone;
    }
}
