package satlab.grader.verdict;

import java.io.Serializable;
import org.apiguardian.api.API;

/** A group of cases, which earns its share of the exercise, {@code weight} parts, only if all of them pass. */
@API(status = API.Status.STABLE)
public record GroupResult(String name, int weight, boolean passed) implements Serializable {}
