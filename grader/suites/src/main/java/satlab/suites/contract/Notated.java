package satlab.suites.contract;

import org.apiguardian.api.API;

/**
 * An input that is always shown in the handout's notation.
 *
 * @param <I> the implementing type
 */
@API(status = API.Status.INTERNAL)
public interface Notated<I extends Input<I>> extends Input<I> {
    @Override
    default String logic() {
        return toString();
    }
}
