package satlab.grader.course;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One thing that earns points. Its tests are the method of the same name in the file's suite.
 *
 * @param methods the methods that students write for it: usually one, of the same name
 * @param calls for an exercise with no method, the exercises that its tests run
 * @param judges the one of {@code calls} that it exists to judge, so that the model answer never stands in for it
 * @param hints from a nudge to the names of the methods to use; there may be none
 */
@API(status = API.Status.STABLE)
public record Exercise(
        String name,
        StageFile file,
        List<String> methods,
        List<String> calls,
        Optional<String> judges,
        List<String> hints) {
    static final String EXAMPLES = "examples";

    /** Makes an exercise with one hint, which judges the first exercise that it calls. */
    public Exercise(String name, StageFile file, List<String> methods, List<String> calls, String hint) {
        this(name, file, methods, calls, calls.stream().findFirst(), List.of(hint));
    }

    public int stage() {
        return file.stage();
    }

    /** Tells whether this is a stage's {@link Stage#examples}. */
    public boolean isExamples() {
        return methods.isEmpty() && name.equals(EXAMPLES + stage());
    }

    /** Looks at the hints last, since they are read only when they are needed. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Exercise that
                && name.equals(that.name)
                && file.equals(that.file)
                && methods.equals(that.methods)
                && calls.equals(that.calls)
                && judges.equals(that.judges)
                && hints.equals(that.hints);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Returns the hint that gives least away, or an empty text if there is none. */
    public String hint() {
        return hints.isEmpty() ? "" : hints.get(0);
    }
}
