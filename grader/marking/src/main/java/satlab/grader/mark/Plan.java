package satlab.grader.mark;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;

/**
 * What to mark and how. With the submission and the grader's own version, it fixes the report. Equal plans have equal
 * {@code toString}s.
 *
 * @param exercises in the course's order. Those that the rubric does not set are dropped, and a whole stage gains its
 *     {@linkplain Stage#examples examples} if they are worth points.
 * @param hidden whether to run the hidden suites too
 */
@API(status = API.Status.STABLE)
public record Plan(List<Exercise> exercises, Rubric rubric, long seed, boolean hidden, boolean carryForward) {
    public Plan {
        List<Exercise> marked =
                new ArrayList<>(exercises.stream().filter(rubric::sets).toList());
        for (Stage stage : Catalogue.stages()) {
            List<Exercise> set = rubric.exercises(stage);
            Exercise examples = stage.examples();
            if (rubric.sets(examples) && !set.isEmpty() && marked.containsAll(set) && !marked.contains(examples)) {
                marked.add(marked.indexOf(set.get(set.size() - 1)) + 1, examples);
            }
        }
        exercises = List.copyOf(marked);
    }

    /** Tells whether it marks every exercise of a stage that the rubric sets, and there are any. */
    public boolean hasAll(Stage stage) {
        return !rubric.exercises(stage).isEmpty() && exercises.containsAll(rubric.exercises(stage));
    }

    /** Plans the instructor's run of these stages, with the standard rubric. */
    public static Plan ofStages(long seed, Integer... stages) {
        return new Plan(select(List.of(stages), List.of()), Rubric.standard(), seed, true, false);
    }

    /**
     * Returns the exercises that are in one of the stages or are named; with neither, all that are not elective.
     * A version that has only electives gives them all.
     */
    public static List<Exercise> select(Collection<Integer> stages, Collection<String> names) {
        stages.forEach(Catalogue::stage);
        List<Exercise> named = names.stream().map(Catalogue::exercise).toList();
        boolean everything = stages.isEmpty() && named.isEmpty();
        boolean onlyElectives = Catalogue.coreFiles().isEmpty();
        return Catalogue.stages().stream()
                .flatMap(stage -> Stream.concat(
                        stage.exercises().stream(), Stream.of(stage.examples()).filter(named::contains)))
                .filter(exercise -> everything
                        ? onlyElectives || !Catalogue.stage(exercise.stage()).elective()
                        : stages.contains(exercise.stage()) || named.contains(exercise))
                .toList();
    }
}
