package satlab.grader.verdict;

import java.io.Serializable;

/** A group of cases, which earns its share of the exercise, {@code weight} parts, only if all of them pass. */
public record GroupResult(String name, int weight, boolean passed) implements Serializable {}
