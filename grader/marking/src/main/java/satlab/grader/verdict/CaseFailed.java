package satlab.grader.verdict;

import java.util.Optional;
import org.apiguardian.api.API;

/** Carries a {@link Failure} through JUnit: an IDE shows the message, and the grader takes the record. */
@API(status = API.Status.MAINTAINED)
public final class CaseFailed extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final Failure failure;
    private final transient Object input;

    public CaseFailed(Failure failure, Throwable cause) {
        this(failure, cause, null);
    }

    /** Also takes the input itself, as its group's {@link Replay} accepts it. */
    public CaseFailed(Failure failure, Throwable cause, Object input) {
        super(
                failure.why()
                        + row("input", failure.input())
                        + row("java", failure.java())
                        + row("test", failure.test())
                        + row("expected", failure.expected())
                        + row("actual", failure.actual())
                        + row("likely", failure.mistake()),
                cause);
        this.failure = failure;
        this.input = input;
    }

    public Optional<Object> input() {
        return Optional.ofNullable(input);
    }

    public Failure failure() {
        return failure;
    }

    private static String row(String label, String text) {
        return text.isEmpty() ? "" : "\n  " + label + ": " + text;
    }
}
