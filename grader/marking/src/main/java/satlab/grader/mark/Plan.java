package satlab.grader.mark;

import java.util.Collection;
import java.util.List;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;

/**
 * What to mark and how. With the submission and the grader's own version, it fixes the report. Equal plans have equal
 * {@code toString}s.
 *
 * @param exercises in the course's order
 * @param hidden whether to run the hidden suites too
 */
public record Plan(List<Exercise> exercises, Rubric rubric, long seed, boolean hidden, boolean carryForward) {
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
        return Catalogue.exercises().stream()
                .filter(exercise -> everything
                        ? onlyElectives || !Catalogue.stage(exercise.stage()).elective()
                        : stages.contains(exercise.stage()) || named.contains(exercise))
                .toList();
    }
}
