package satlab.grader.verdict;

import java.io.Serializable;
import org.apiguardian.api.API;

/**
 * One input on which an exercise fails. A text that does not apply is empty. Any text may span lines, and may quote
 * the submission, so a report must escape it.
 *
 * @param input the call in the handout's notation, or else the input in words
 * @param java the call, as Java to paste
 * @param why what is wrong, in a sentence
 * @param mistake the known misconception that the answer matches; the same words for every student who has it
 * @param place the submitted line that threw, ran out of steps, was refused, or explains a wrong answer
 * @param output what the submission printed on this input, capped
 * @param size for choosing the smallest of several failures
 * @param method of an exercise that has several, the one at fault if the check knows; a report gives its line instead
 * @param test a whole JUnit test of the call, to paste, which any right answer passes
 */
@API(status = API.Status.STABLE)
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
        int size,
        String method,
        String test)
        implements Serializable {
    /** Makes a failure that has no test to paste. */
    public Failure(
            Status status,
            String input,
            String java,
            String expected,
            String actual,
            String why,
            String mistake,
            Place place,
            String output,
            int size,
            String method) {
        this(status, input, java, expected, actual, why, mistake, place, output, size, method, "");
    }

    /** Makes a failure that blames no particular method. */
    public Failure(
            Status status,
            String input,
            String java,
            String expected,
            String actual,
            String why,
            String mistake,
            Place place,
            String output,
            int size) {
        this(status, input, java, expected, actual, why, mistake, place, output, size, "");
    }

    /** Returns this failure, blamed on one of the exercise's methods. */
    public Failure in(String culprit) {
        return new Failure(status, input, java, expected, actual, why, mistake, place, output, size, culprit, test);
    }

    /** Returns this failure with a test to paste. */
    public Failure withTest(String source) {
        return new Failure(status, input, java, expected, actual, why, mistake, place, output, size, method, source);
    }

    /** Returns this failure, blamed on a line. */
    public Failure at(Place line) {
        return new Failure(status, input, java, expected, actual, why, mistake, line, output, size, "", test);
    }

    /** Makes a failure that no particular input explains. */
    public static Failure of(Status status, String why, Place place) {
        return new Failure(status, "", "", "", "", why, "", place, "", 0);
    }
}
