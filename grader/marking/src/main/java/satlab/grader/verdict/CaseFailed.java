package satlab.grader.verdict;

/** Carries a {@link Failure} through JUnit: an IDE shows the message, and the grader takes the record. */
public final class CaseFailed extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final Failure failure;

    public CaseFailed(Failure failure, Throwable cause) {
        super(
                failure.why()
                        + row("input", failure.input())
                        + row("java", failure.java())
                        + row("expected", failure.expected())
                        + row("actual", failure.actual())
                        + row("likely", failure.mistake()),
                cause);
        this.failure = failure;
    }

    public Failure failure() {
        return failure;
    }

    private static String row(String label, String text) {
        return text.isEmpty() ? "" : "\n  " + label + ": " + text;
    }
}
