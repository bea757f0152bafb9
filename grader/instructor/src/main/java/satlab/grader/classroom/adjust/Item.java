package satlab.grader.classroom.adjust;

import java.util.ArrayList;
import java.util.List;
import satlab.grader.course.Exercise;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;

/**
 * Something that has points: an exercise, a stage, or the total.
 *
 * @param name as the sheet spells it
 * @param exercises the names of those that it adds up
 */
record Item(Level level, String name, List<String> exercises, double max) {
    /** In the order in which changes apply. */
    enum Level {
        EXERCISE,
        STAGE,
        TOTAL
    }

    static List<Item> of(Plan plan) {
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
        items.add(of(Level.TOTAL, "total", plan.exercises(), plan));
        return items;
    }

    private static Item of(Level level, String name, List<Exercise> exercises, Plan plan) {
        double max = exercises.stream()
                .mapToDouble(exercise -> plan.rubric().of(exercise).points())
                .sum();
        return new Item(level, name, exercises.stream().map(Exercise::name).toList(), Points.round(max));
    }

    double automatic(Report report) {
        return Points.round(report.exercises().stream()
                .filter(exercise -> exercises.contains(exercise.name()))
                .mapToDouble(ExerciseResult::score)
                .sum());
    }
}
