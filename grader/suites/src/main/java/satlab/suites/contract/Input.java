package satlab.suites.contract;

import java.util.List;

/**
 * The arguments of one call, as immutable data. Its {@code toString} is in the handout's notation, where it can be.
 *
 * @param <I> the implementing type
 */
public interface Input<I extends Input<I>> {
    /** Shows it in logic notation, with a word for what it is. */
    String logic();

    /** Shows it as Java arguments. */
    String java();

    int size();

    /** Lists the inputs that have fewer parts, the greatest saving first. */
    List<I> smaller();
}
