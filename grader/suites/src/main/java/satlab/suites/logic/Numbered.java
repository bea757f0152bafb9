package satlab.suites.logic;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import satlab.suites.contract.Input;

/**
 * An input whose numbers can change while its shape stays.
 *
 * @param <I> the implementing type
 */
@API(status = API.Status.INTERNAL)
public interface Numbered<I extends Numbered<I>> extends Input<I> {
    /** Numbers up to this one are small: {@code ==} on their boxes works by accident. */
    int LARGEST_SMALL = 99;

    /** Changes each number, apart from its sign. The change keeps their order. */
    I renumbered(IntUnaryOperator change);

    /** Puts small numbers, with gaps between them, in place of the large ones. */
    default I lowered() {
        java.util.TreeSet<Integer> numbers = new java.util.TreeSet<>(List.of(0));
        renumbered(number -> {
            numbers.add(number);
            return number;
        });
        int base = numbers.floor(LARGEST_SMALL);
        return renumbered(number -> number <= base
                ? number
                : base + 2 * numbers.subSet(base, number).size());
    }

    /** Applies a change to a number that may be negative. */
    static int signed(int number, IntUnaryOperator change) {
        return Integer.signum(number) * change.applyAsInt(Math.abs(Math.max(number, -Integer.MAX_VALUE)));
    }
}
