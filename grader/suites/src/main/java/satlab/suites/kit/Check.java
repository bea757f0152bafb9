package satlab.suites.kit;

import java.util.List;

/**
 * Judges an exercise on one input, and says how to show that input.
 *
 * @param <I> the input, best kept as plain data: checks are run for every submission
 */
public interface Check<I> {
    /** Calls the exercise through {@link Trial#call}, and throws {@link Wrong} if the answer breaks the contract. */
    void run(I input);

    /** Shows the input in logic notation. */
    String logic(I input);

    /** Shows the call as Java that a student can paste. */
    String java(I input);

    /** Measures the input, so that the smallest failure is the one shown. */
    int size(I input);

    /** Lists inputs a little smaller than this one, which must still meet the exercise's preconditions. */
    default List<I> shrink(I input) {
        return List.of();
    }
}
