package satlab.suites.electives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import satlab.suites.contract.Input;

/** Where random cases come from. A hidden suite differs from its public one in this alone. */
@FunctionalInterface
public interface Draw {
    /** The same cases on every run. */
    Draw PUBLIC = purpose -> new Random(purpose.hashCode());

    Random random(String purpose);

    /** Makes {@code count} cases, each from its index, and sorts them, smallest first. */
    default <C extends Input<C>> Supplier<List<C>> cases(
            String purpose, int count, BiFunction<Random, Integer, C> maker) {
        return cases(purpose, List.<C>of(), count, maker);
    }

    /** The same, with some fixed cases among them. */
    default <C extends Input<C>> Supplier<List<C>> cases(
            String purpose, List<C> fixed, int count, BiFunction<Random, Integer, C> maker) {
        return () -> {
            Random random = random(purpose);
            List<C> cases = new ArrayList<>(fixed);
            for (int i = 0; i < count; i++) {
                cases.add(maker.apply(random, i));
            }
            cases.sort(Comparator.comparingInt(Input::size));
            return cases;
        };
    }
}
