package satlab.grader.classroom.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.course.Exercise;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;

/**
 * Something that has points: an exercise, a stage, something that staff mark by hand, or the total.
 *
 * @param name as the sheet spells it
 * @param exercises the names of those that it adds up
 */
@API(status = API.Status.INTERNAL)
public record Item(Level level, String name, List<String> exercises, double max) {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_-]|\\(\\)");

    /** In the order in which changes apply. */
    public enum Level {
        EXERCISE,
        STAGE,
        MANUAL,
        TOTAL
    }

    static List<Item> of(Plan plan, Map<String, Double> manual) {
        List<Item> items = new ArrayList<>();
        plan.exercises().forEach(exercise -> items.add(of(Level.EXERCISE, exercise.name(), List.of(exercise), plan)));
        plan.exercises().stream()
                .map(Exercise::stage)
                .distinct()
                .forEach(stage -> items.add(of(
                        Level.STAGE,
                        "stage" + stage,
                        plan.exercises().stream()
                                .filter(exercise -> exercise.stage() == stage)
                                .toList(),
                        plan)));
        Item automatic = of(Level.TOTAL, "total", plan.exercises(), plan);
        double max = automatic.max;
        for (Map.Entry<String, Double> item : manual.entrySet()) {
            if (automatic.isCalled(item.getKey()) || items.stream().anyMatch(other -> other.isCalled(item.getKey()))) {
                throw new BadInput("the manual item \"" + item.getKey() + "\" has the name of another item; rename it");
            }
            items.add(new Item(Level.MANUAL, item.getKey(), List.of(), Points.round(item.getValue())));
            max += item.getValue();
        }
        items.add(new Item(Level.TOTAL, automatic.name, automatic.exercises, Points.round(max)));
        return items;
    }

    /** Tells whether another item's points are a part of this one's. */
    boolean holds(Item part) {
        return level == Level.TOTAL
                ? part.level != Level.TOTAL
                : level == Level.STAGE && part.level == Level.EXERCISE && exercises.contains(part.name);
    }

    /** Accepts {@code Stage 1} and {@code is_positive()} too. */
    boolean isCalled(String written) {
        return GAPS.matcher(name)
                .replaceAll("")
                .equalsIgnoreCase(GAPS.matcher(written).replaceAll(""));
    }

    private static Item of(Level level, String name, List<Exercise> exercises, Plan plan) {
        double max = exercises.stream()
                .mapToDouble(exercise -> plan.rubric().of(exercise).points())
                .sum();
        return new Item(level, name, exercises.stream().map(Exercise::name).toList(), Points.round(max));
    }

    /** Tells whether a student with these rows still waits for this manual item. A total by hand waits for nothing. */
    public boolean isAwaited(List<Adjustment> rows, List<Item> items) {
        List<String> excused = rows.stream()
                .filter(row -> row.action() == Action.EXCUSE)
                .flatMap(row -> row.item().exercises.stream())
                .toList();
        return !items.stream().allMatch(item -> excused.containsAll(item.exercises))
                && rows.stream()
                        .filter(row -> row.action() == Action.SET || row.action() == Action.EXCUSE)
                        .noneMatch(row -> row.item().equals(this) || row.item().level == Level.TOTAL);
    }

    double automatic(Report report) {
        return Points.round(report.exercises().stream()
                .filter(exercise -> exercises.contains(exercise.name()))
                .mapToDouble(ExerciseResult::score)
                .sum());
    }
}
