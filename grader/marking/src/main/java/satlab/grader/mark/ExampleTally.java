package satlab.grader.mark;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How a student's examples of one exercise were judged.
 *
 * @param right how many the contract accepts
 * @param caught how many of the exercise's {@code mistakes} those would catch
 */
@API(status = API.Status.INTERNAL)
public record ExampleTally(String name, int right, List<Wrong> wrong, int caught, int mistakes) {
    public ExampleTally {
        wrong = List.copyOf(wrong);
    }

    /**
     * An example that the contract refuses, or does not cover.
     *
     * @param example in the one spelling that all who wrote it share
     */
    public record Wrong(int line, String example, String why) {}
}
