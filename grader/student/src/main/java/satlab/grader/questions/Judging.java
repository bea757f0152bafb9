package satlab.grader.questions;

import java.io.Serializable;

/** How {@code practice} tells whether a typed answer is right. */
sealed interface Judging extends Serializable {
    /** It must be the stated value. */
    record ByValue() implements Judging {}

    /** It must be an input on which this change makes the exercise wrong. */
    record ByRunning(Edit change) implements Judging {}

    /** Only a person can tell. */
    record ByEye() implements Judging {}
}
