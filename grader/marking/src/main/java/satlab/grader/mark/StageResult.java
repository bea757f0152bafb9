package satlab.grader.mark;

import java.util.List;

/** The marks of one stage. */
public record StageResult(int stage, String title, double score, double max, List<ExerciseResult> exercises) {}
