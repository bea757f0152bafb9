package satlab.grader.verdict;

import java.io.Serializable;

/**
 * One input on which an exercise fails. A text that does not apply is empty. Any text may span lines, and may quote
 * the submission, so a report must escape it.
 *
 * @param input the input in logic notation
 * @param java the call, as Java to paste
 * @param why what is wrong, in a sentence
 * @param mistake the known misconception that the answer matches; the same words for every student who has it
 * @param place the submitted line that threw, ran out of steps, or was refused
 * @param output what the submission printed on this input, capped
 * @param size for choosing the smallest of several failures
 */
public record Failure(
        Status status,
        String input,
        String java,
        String expected,
        String actual,
        String why,
        String mistake,
        Place place,
        String output,
        int size)
        implements Serializable {

    /** Makes a failure that no particular input explains. */
    public static Failure of(Status status, String why, Place place) {
        return new Failure(status, "", "", "", "", why, "", place, "", 0);
    }
}
