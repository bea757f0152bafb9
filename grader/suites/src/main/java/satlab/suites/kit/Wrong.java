package satlab.suites.kit;

import java.util.List;
import org.apiguardian.api.API;

/** An answer that breaks the contract. */
@API(status = API.Status.MAINTAINED)
public final class Wrong extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final String expected;
    final String actual;
    final transient List<String> mistakes;
    private String method = "";

    public Wrong(String expected, String actual, String why) {
        this(expected, actual, why, "");
    }

    /**
     * Also names a misconception.
     *
     * @param mistake a fixed sentence that points at the cause without giving the code away, or empty
     */
    public Wrong(String expected, String actual, String why, String mistake) {
        this(expected, actual, why, mistake.isEmpty() ? List.of() : List.of(mistake));
    }

    /** Takes every misconception that this answer is a sign of, the most telling first. One at most is shown. */
    public Wrong(String expected, String actual, String why, List<String> mistakes) {
        super(why, null, false, false);
        this.expected = expected;
        this.actual = actual;
        this.mistakes = List.copyOf(mistakes);
    }

    /** Blames one method of an exercise that has several. */
    public Wrong in(String culprit) {
        method = culprit;
        return this;
    }

    String method() {
        return method;
    }
}
