package satlab.grader.mark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/** The model answer's steps on the public cases. They are recorded, because the students' version cannot run it. */
@API(status = API.Status.INTERNAL)
public final class ModelSteps {
    /** Where the record is among the resources. */
    public static final String PATH = "satlab/grader/mark/model-steps.properties";

    private static final Properties STEPS = read();
    private static final Map<String, Long> MEASURED = new ConcurrentHashMap<>();

    private ModelSteps() {}

    /** Returns 0 for an exercise that is not recorded. */
    public static long of(Exercise exercise) {
        return Long.parseLong(STEPS.getProperty(exercise.name(), "0"));
    }

    /** Writes a record of steps by exercise. */
    public static String text(Map<String, Long> steps) {
        return "# The model answer's steps on the public cases. To record them again: ./satlab check --fix\n"
                + steps.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue() + "\n")
                        .collect(Collectors.joining());
    }

    /**
     * Measures a new exercise, where the model is at hand.
     *
     * @param run gives the steps of the exercise when the model stands in for those that are named
     */
    static long of(Exercise exercise, ToLongFunction<List<String>> run) {
        if (of(exercise) > 0
                || !Catalogue.instructorEdition()
                || exercise.isExamples()
                || !exercise.file().api().stream().allMatch(method -> Modifier.isStatic(method.getModifiers()))) {
            return of(exercise);
        }
        if (MEASURED.getOrDefault(exercise.name(), 0L) == 0) {
            MEASURED.put(
                    exercise.name(),
                    run.applyAsLong(
                            Catalogue.exercises().stream().map(Exercise::name).toList()));
        }
        return MEASURED.get(exercise.name());
    }

    private static Properties read() {
        Properties steps = new Properties();
        try (InputStream in = ModelSteps.class.getResourceAsStream("/" + PATH)) {
            steps.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return steps;
    }
}
