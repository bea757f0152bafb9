package satlab.grader.verdict;

import java.io.Serializable;
import java.util.Locale;
import org.apiguardian.api.API;

/**
 * What an assistant would say about a line. It never costs points.
 *
 * @param text whole sentences, with code between backticks
 */
@API(status = API.Status.INTERNAL)
public record Advice(Kind kind, Place place, String text) implements Serializable {
    /** What it is about, the most pressing first. */
    public enum Kind {
        /** The line that explains a failure. */
        CAUSE,
        /** A result that is thrown away. */
        DISCARDED,
        /** Two {@code Integer}s that are compared as objects. */
        BOXES,
        /** Where the steps of a slow exercise go. */
        STEPS,
        /** An earlier exercise, written again. */
        REWRITTEN,
        /** Code that has a shorter form. */
        SIMPLER;

        /** Tells whether such a thing can be why an exercise fails. */
        public boolean explainsFailure() {
            return this == CAUSE || this == DISCARDED || this == BOXES;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
