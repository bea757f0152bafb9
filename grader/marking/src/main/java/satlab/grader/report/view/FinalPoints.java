package satlab.grader.report.view;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.StageResult;

/**
 * The points of each stage and exercise once the staff's changes are made.
 *
 * @param changed by the name of an exercise or {@code stageN}, its points after the last change to it
 */
@API(status = API.Status.INTERNAL)
public record FinalPoints(Map<String, Double> changed) {
    /** Leaves every score as it was marked. */
    public static final FinalPoints UNCHANGED = new FinalPoints(Map.of());

    public double of(ExerciseResult exercise) {
        return changed.getOrDefault(exercise.name(), exercise.score());
    }

    /** A change to a stage is made after those to its exercises, and so includes them. */
    public double of(StageResult stage) {
        double moved = stage.exercises().stream()
                .mapToDouble(exercise -> of(exercise) - exercise.score())
                .sum();
        return changed.getOrDefault("stage" + stage.stage(), Points.round(stage.score() + moved));
    }

    /** Returns what to add after the automatic points of these exercises, which may be nothing. */
    public String remark(List<String> exercises) {
        if (exercises.stream().noneMatch(changed::containsKey)) {
            return "";
        }
        return exercises.size() == 1
                ? ", changed to " + Points.format(changed.get(exercises.get(0)))
                : ", before changes";
    }
}
