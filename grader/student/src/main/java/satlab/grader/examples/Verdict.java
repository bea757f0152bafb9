package satlab.grader.examples;

import java.util.List;
import java.util.Optional;
import satlab.grader.course.Exercise;
import satlab.suites.contract.Mistake;

/** What an entry of the file turned out to be. */
sealed interface Verdict {
    /** The contract accepts it. One that is {@code copied} from the Javadoc catches nothing. */
    record Right(Exercise exercise, Entry entry, boolean copied, List<? extends Mistake<?>> caught)
            implements Verdict {}

    /** It is not right. The exercise is absent if the entry names none that is set. */
    record Faulty(Kind kind, Optional<Exercise> exercise, int line, String example, String why) implements Verdict {}

    /** The ways not to be right. */
    enum Kind {
        WRONG("wrong"),
        UNREADABLE("cannot be read"),
        /** It may well be right. */
        UNJUDGED("not judged"),
        /** The grader's own check threw on it. */
        BROKEN("not judged");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }
}
