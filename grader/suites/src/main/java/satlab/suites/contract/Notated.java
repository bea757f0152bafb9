package satlab.suites.contract;

/**
 * An input that is always shown in the handout's notation.
 *
 * @param <I> the implementing type
 */
public interface Notated<I extends Input<I>> extends Input<I> {
    @Override
    default String logic() {
        return toString();
    }
}
