package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import satlab.suites.kit.Ladder;

/** Where the cases of a {@linkplain Cases#drawn drawn} group come from. Its hidden half differs in this alone. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Source {
    /** The same cases on every run. */
    Source PUBLIC = purpose -> new Random(purpose.hashCode());

    /** Returns random numbers that depend on this source and the purpose alone. */
    Random random(String purpose);

    /** Makes {@code count} cases, each from its index, and sorts them with the fixed ones, smallest first. */
    default <I extends Input<I>> List<I> cases(
            String purpose, List<I> fixed, int count, BiFunction<Random, Integer, I> maker) {
        Random random = random(purpose);
        List<I> cases = new ArrayList<>(fixed);
        for (int i = 0; i < count; i++) {
            cases.add(maker.apply(random, i));
        }
        cases.sort(Comparator.comparingInt(Input::size));
        return cases;
    }

    /** Makes large inputs, with a family's cases at each size. */
    default <I> Iterable<I> large(String purpose, BiFunction<Random, Integer, List<I>> family, int... sizes) {
        return Ladder.of(size -> family.apply(random("large " + size), size), sizes);
    }
}
