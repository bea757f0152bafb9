package satlab.grader.course;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Text;

/**
 * Which exercises are set, what each is worth and which rules it must keep. Equal rubrics have equal
 * {@code toString}s.
 *
 * @param costs for each rule, the percentage of an exercise's points that breaking it costs
 * @param entries by exercise name, for every exercise of the catalogue; one that is not set has no points or rules
 * @param skipped the names of the exercises that are not set
 * @param examples by stage, the points for a student's own examples, where there are any
 */
@API(status = API.Status.STABLE)
public record Rubric(
        Map<Rule, Double> costs, Map<String, Entry> entries, Set<String> skipped, Map<Integer, Double> examples) {
    /** Names a file that takes the place of the course's own terms. The tests bring theirs in this way. */
    private static final String VARIABLE = "SATLAB_RUBRIC";

    private static final int MAX_BYTES = 1 << 20;

    private static volatile Rubric standard;

    /**
     * The terms of one exercise.
     *
     * @param rules its own and its stage's, except {@link Rule#USES}
     * @param uses the methods that it must reach
     */
    public record Entry(double points, List<Rule> rules, List<String> uses) {}

    /** Makes a rubric that sets every exercise, and gives nothing for examples. */
    public Rubric(Map<Rule, Double> costs, Map<String, Entry> entries) {
        this(costs, entries, Set.of(), Map.of());
    }

    /** Returns the course's own {@code rubric.yaml}, as it was when the grader was built. */
    public static Rubric standard() {
        Rubric known = standard;
        if (known == null) {
            known = new RubricReader(new Rubric(Map.of(), Map.of())).read(Catalogue.rubric());
            String other = System.getenv(VARIABLE);
            if (other != null && !other.isEmpty()) {
                known = new RubricReader(known).read(parse(Path.of(other)));
            }
            standard = known;
        }
        return known;
    }

    /**
     * Reads an instructor's rubric. A stage or a cost that it leaves out keeps the standard terms. An exercise that a
     * listed stage leaves out is not set, so a stored rubric stays good when the course gains one.
     */
    public static Rubric read(Path file) {
        return read(file, warning -> {});
    }

    /** Also warns, once, of the exercises that the course sets and the file leaves out. */
    public static Rubric read(Path file, Consumer<String> warnings) {
        RubricReader reader = new RubricReader(standard());
        Rubric rubric = reader.read(parse(file));
        List<String> absent = reader.unlisted();
        if (!absent.isEmpty()) {
            warnings.accept(file + " does not list " + String.join(", ", absent)
                    + (absent.size() == 1 ? ", so it is not set" : ", so they are not set"));
        }
        return rubric;
    }

    public Entry of(Exercise exercise) {
        return exercise.isExamples()
                ? new Entry(examplePoints(exercise.stage()), List.of(), List.of())
                : entries.get(exercise.name());
    }

    /** Tells whether students are asked to do an exercise. */
    public boolean sets(Exercise exercise) {
        return exercise.isExamples() ? examplePoints(exercise.stage()) > 0 : !skipped.contains(exercise.name());
    }

    /** Returns an exercise that a user has named, or says that it is not set. */
    public Exercise require(Exercise exercise) {
        if (!sets(exercise)) {
            throw new BadInput(exercise.name() + " is not set in this course, so there is nothing to do for it");
        }
        return exercise;
    }

    /** Lists the exercises that are set. */
    public List<Exercise> exercises() {
        return Catalogue.exercises().stream().filter(this::sets).toList();
    }

    /** Lists the exercises of a stage that are set. */
    public List<Exercise> exercises(Stage stage) {
        return stage.exercises().stream().filter(this::sets).toList();
    }

    /** Returns what a student's own examples for a stage are worth, which is usually 0. */
    public double examplePoints(int stage) {
        return examples.getOrDefault(stage, 0.0);
    }

    /** Writes it as a file that spells out every term, and reads back as an equal rubric. */
    public String yaml() {
        StringBuilder text = new StringBuilder("format: 1\ncosts:\n");
        costs.forEach((rule, cost) -> text.append("  " + rule + ": " + plain(cost) + "\n"));
        text.append("stages:\n");
        for (Stage stage : Catalogue.stages()) {
            text.append("  " + stage.number() + ":\n");
            if (examplePoints(stage.number()) > 0) {
                text.append("    examples: {points: " + plain(examplePoints(stage.number())) + "}\n");
            }
            text.append(stage.exercises().isEmpty() ? "    exercises: {}\n" : "    exercises:\n");
            for (Exercise exercise : stage.exercises()) {
                Entry terms = of(exercise);
                text.append("      " + exercise.name() + ": {")
                        .append(sets(exercise) ? "points: " + plain(terms.points()) : "skip: true")
                        .append(listed("rules", terms.rules()) + listed("uses", terms.uses()) + "}\n");
            }
        }
        return text.toString();
    }

    private static Yaml parse(Path file) {
        return Yaml.parse(file.toString(), Text.read(file, MAX_BYTES));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static String listed(String key, List<?> items) {
        return items.isEmpty()
                ? ""
                : items.stream().map(Object::toString).collect(Collectors.joining(", ", ", " + key + ": [", "]"));
    }
}
