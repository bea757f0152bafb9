package satlab.grader.course;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A part of the course that is marked on its own.
 *
 * @param elective whether it is marked only on request, as the warm-up is too
 * @param exercises in the order in which to write them, with any that a rubric skips
 */
@API(status = API.Status.MAINTAINED)
public record Stage(int number, String title, boolean elective, List<StageFile> files, List<Exercise> exercises) {
    /** The number of the warm-up, which goes out with stage 1. */
    public static final int WARM_UP = 0;

    /** Returns what stands for a student's own examples in plans and reports. It is not among the exercises. */
    public Exercise examples() {
        String hint = "Run ./satlab examples --stage " + number
                + ": it gives a hint for a mistake that your examples do not catch yet.";
        return new Exercise(Exercise.EXAMPLES + number, files.get(0), List.of(), List.of(), hint);
    }
}
