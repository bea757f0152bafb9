package satlab.suites.contract;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The arguments of one call, as immutable data. Its {@code toString} is in the handout's notation, where it can be.
 *
 * @param <I> the implementing type
 */
@API(status = API.Status.MAINTAINED)
public interface Input<I extends Input<I>> {
    /** Shows it with a word for what it is. A report does so where it cannot show the call in the notation. */
    String logic();

    /** Writes the arguments as the handout does, if {@code toString} also holds what only the judge needs. */
    default String arguments() {
        return toString();
    }

    /** Gives further lines that help to read the call, such as a formula in logic. */
    default String gloss() {
        return "";
    }

    /** Shows it as Java arguments. */
    String java();

    int size();

    /** Lists the inputs that have fewer parts, the greatest saving first. */
    List<I> smaller();
}
