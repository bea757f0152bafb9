package satlab.grader.mark;

import java.util.List;
import org.apiguardian.api.API;

/** The marks of one stage. */
@API(status = API.Status.STABLE)
public record StageResult(int stage, String title, double score, double max, List<ExerciseResult> exercises) {}
