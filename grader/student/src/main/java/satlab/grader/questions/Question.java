package satlab.grader.questions;

import java.io.Serializable;
import java.util.List;
import org.apiguardian.api.API;

/**
 * One question. Any text may quote the submission. In sentences, code stands between backticks.
 *
 * @param code the student's lines that it is about, if any
 * @param setting what the student is told before the parts are asked
 */
@API(status = API.Status.MAINTAINED)
public record Question(Kind kind, String exercise, List<Line> code, String setting, List<Part> parts)
        implements Serializable {
    /** What the student must do. */
    public enum Kind {
        PREDICT("Predict"),
        BREAK("Break"),
        TRACE("Trace"),
        REPAIR("Repair"),
        BY_HAND("By hand");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** A line of a submitted file, or the line that a change puts in its place. */
    public record Line(String file, int number, String text, Role role) implements Serializable {}

    /** How a line stands to the change that a question makes. */
    public enum Role {
        KEPT(" "),
        REMOVED("-"),
        ADDED("+");

        private final String sign;

        Role(String sign) {
            this.sign = sign;
        }

        /** Returns its sign in a diff. */
        public String sign() {
            return sign;
        }
    }

    /**
     * One thing to answer.
     *
     * @param answer a value in the handout's notation, or empty if only the remarks answer it
     * @param remarks more sentences for whoever judges the answer
     */
    public record Part(String ask, String answer, List<String> remarks, Judging judging) implements Serializable {
        /** Makes a part that has one right answer. */
        static Part of(String ask, String answer, String... remarks) {
            return new Part(ask, answer, List.of(remarks), new Judging.ByValue());
        }
    }

    /** Returns the files that its lines are from. */
    public List<String> files() {
        return code.stream().map(Line::file).distinct().toList();
    }
}
