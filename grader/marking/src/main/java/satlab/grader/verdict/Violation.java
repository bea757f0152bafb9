package satlab.grader.verdict;

import java.io.Serializable;
import org.apiguardian.api.API;

/**
 * A broken rule of the course.
 *
 * @param rule its name in the rubric, such as {@code no-iteration}
 * @param percent its cost, of the exercise's points; a rule is charged once an exercise
 */
@API(status = API.Status.STABLE)
public record Violation(String rule, String file, int line, String reason, double percent) implements Serializable {}
