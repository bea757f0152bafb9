package satlab.suites.kit;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Judges an exercise on one input, and says how to show that input.
 *
 * @param <I> the input, best kept as plain data: checks are run for every submission
 */
@API(status = API.Status.MAINTAINED)
public interface Check<I> {
    /** Calls the exercise through {@link Trial#call}, and throws {@link Wrong} if the answer breaks the contract. */
    void run(I input);

    /** Shows the input in logic notation. */
    String logic(I input);

    /** Shows the call as Java that a student can paste. */
    String java(I input);

    /** Measures the input, so that the smallest failure is the one shown. */
    int size(I input);

    /** Lists smaller inputs, the greatest saving first. The list may make them only as they are asked for. */
    default List<I> shrink(I input) {
        return List.of();
    }

    /** Tells whether a shrunk input still meets the exercise's preconditions. */
    default boolean covers(I input) {
        return true;
    }

    /** Tells whether an input can arise in a real run. A failure is shown on such an input if there is one. */
    default boolean natural(I input) {
        return true;
    }

    /** Names the mistake of code that is right on small cases and runs out of steps on this one, if that is known. */
    default String ranOut(I input) {
        return "";
    }

    /** Lists the same input under small numbers, if it has large ones. */
    default List<I> withSmallNumbers(I input) {
        return List.of();
    }

    /** Lists the named mistakes whose answers are known, to compare with those of the code that failed. */
    default List<Suspect<I>> suspects() {
        return List.of();
    }

    /** Lists the small cases of all the exercise's groups, on which a suspected mistake is tried. */
    default List<I> smallCases() {
        return List.of();
    }

    /** Judges a call that other code made. There is no verdict on arguments that the contract does not cover. */
    default Optional<Boolean> accepts(List<Object> arguments, Object answer) {
        return Optional.empty();
    }

    /** Writes a whole JUnit test of the call, which a student can paste and which right code passes. */
    default String test(I input) {
        return "";
    }
}
