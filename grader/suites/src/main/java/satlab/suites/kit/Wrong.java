package satlab.suites.kit;

/** An answer that breaks the contract. */
public final class Wrong extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String expected;
    final String actual;
    final String mistake;

    public Wrong(String expected, String actual, String why) {
        this(expected, actual, why, "");
    }

    /**
     * Also names a misconception.
     *
     * @param mistake a fixed sentence that points at the cause without giving the code away, or empty
     */
    public Wrong(String expected, String actual, String why, String mistake) {
        super(why, null, false, false);
        this.expected = expected;
        this.actual = actual;
        this.mistake = mistake;
    }
}
