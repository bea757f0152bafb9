package satlab.grader.compile;

import java.nio.file.Path;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.collect.Collector;
import satlab.grader.course.Catalogue;

/** The checkout whose launcher started this run. */
@API(status = API.Status.MAINTAINED)
public final class Checkout {
    private Checkout() {}

    /** Returns the launcher's folder, or the current one if the jar was run directly. */
    public static Path folder() {
        return Path.of(System.getProperty("satlab.home", "."));
    }

    /**
     * Compiles a student's stage files as they are now, and returns them by binary name. The instructor's jar is
     * rebuilt after every edit, so there the answer is empty: use the jar's own classes.
     */
    public static Map<String, byte[]> classes() {
        if (Catalogue.instructorEdition()) {
            return Map.of();
        }
        return new SubmissionCompiler()
                .compile(Collector.collect(folder()).files(), Catalogue.files(), resolved -> "")
                .classes();
    }
}
