package satlab.suites.logic;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import satlab.suites.contract.Input;
import satlab.suites.contract.Source;

/**
 * The cases of a group: some fixed, and so many drawn, each from its index.
 *
 * @param <I> the input
 * @param purpose seeds the drawing, so another purpose gives other cases
 */
@API(status = API.Status.INTERNAL)
public record Sample<I extends Input<I>>(String purpose, List<I> fixed, int count, BiFunction<Random, Integer, I> maker)
        implements Function<Source, Iterable<I>> {
    public Sample(String purpose, int count, BiFunction<Random, Integer, I> maker) {
        this(purpose, List.of(), count, maker);
    }

    @Override
    public List<I> apply(Source source) {
        return source.cases(purpose, fixed, count, maker);
    }

    /** Lists the public cases. */
    public List<I> open() {
        return apply(Source.PUBLIC);
    }

    /** Returns the same cases, each after a change. */
    public Sample<I> map(UnaryOperator<I> change) {
        return new Sample<>(purpose, fixed.stream().map(change).toList(), count, maker.andThen(change));
    }
}
