package satlab.grader.mark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import satlab.grader.course.Exercise;

/** The model answer's steps on the public cases. They are recorded, because the students' version cannot run it. */
final class ModelSteps {
    static final String FILE = "model-steps.properties";

    private static final Properties STEPS = read();

    private ModelSteps() {}

    /** Returns 0 for an exercise that is not recorded. */
    static long of(Exercise exercise) {
        return Long.parseLong(STEPS.getProperty(exercise.name(), "0"));
    }

    private static Properties read() {
        Properties steps = new Properties();
        try (InputStream in = ModelSteps.class.getResourceAsStream(FILE)) {
            steps.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return steps;
    }
}
