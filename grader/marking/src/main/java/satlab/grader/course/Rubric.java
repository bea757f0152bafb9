package satlab.grader.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import satlab.formats.Text;

/**
 * What each exercise is worth and which rules it must keep. Equal rubrics have equal {@code toString}s.
 *
 * @param costs for each rule, the percentage of an exercise's points that breaking it costs
 * @param entries by exercise name, for every exercise of the catalogue
 */
public record Rubric(Map<Rule, Double> costs, Map<String, Entry> entries) {
    private static final int MAX_BYTES = 1 << 20;

    /**
     * The terms of one exercise.
     *
     * @param rules its own and its stage's, except {@link Rule#USES}
     * @param uses the methods that it must reach
     */
    public record Entry(double points, List<Rule> rules, List<String> uses) {}

    /** Returns the course's own {@code rubric.yaml}, as it was when the grader was built. */
    public static Rubric standard() {
        return RubricReader.read(Yaml.resource("rubric.yaml").orElseThrow(), new Rubric(Map.of(), Map.of()));
    }

    /** Reads an instructor's rubric. A stage or a cost that it leaves out keeps the standard terms. */
    public static Rubric read(Path file) {
        return RubricReader.read(Yaml.parse(file.toString(), Text.read(file, MAX_BYTES)), standard());
    }

    public Entry of(Exercise exercise) {
        return entries.get(exercise.name());
    }
}
