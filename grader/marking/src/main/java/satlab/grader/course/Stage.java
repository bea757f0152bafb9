package satlab.grader.course;

import java.util.List;

/**
 * A part of the course that is marked on its own.
 *
 * @param elective whether it is marked only on request
 * @param exercises in the order in which to write them
 */
public record Stage(int number, String title, boolean elective, List<StageFile> files, List<Exercise> exercises) {}
