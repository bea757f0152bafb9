package satlab.suites.electives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Input;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;

/** Where random cases come from. A hidden suite differs from its public one in this alone. */
@FunctionalInterface
public interface Draw {
    /** The same cases on every run. */
    Draw PUBLIC = purpose -> new Random(purpose.hashCode());

    /** An encoding has many more clauses than its problem has parts, so even the lowest rung needs room. */
    Group LARGE = Group.of(Ladder.LARGE.name(), 1).withBudget(800_000_000);

    Random random(String purpose);

    /** Makes the group of large inputs, with a family's cases at each size. */
    default <C extends Input<C>> DynamicTest large(
            Judge<C> judge, BiFunction<Random, Integer, List<C>> family, int... sizes) {
        return LARGE.test(judge, () -> Ladder.of(size -> family.apply(random("large " + size), size), sizes));
    }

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
