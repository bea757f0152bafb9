package satlab.suites.contract.hidden;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Input;
import satlab.suites.contract.Notation;
import satlab.suites.contract.Spec;
import satlab.suites.kit.Trial;

/**
 * The hidden half of each public group: its written cases under other numbers, and its drawn cases drawn again.
 * Renumbering keeps the order of the numbers, so an edge case stays the same edge case on every seed.
 */
public final class Hidden {
    // Written cases keep their numbers below the first of these or from the second up, so the two ranges never cross.
    private static final int SMALL = 1000;
    private static final int LARGE = 1_000_000;

    // A class is marked with one seed, so the cases of the last seed are all that is worth keeping.
    private static final Map<String, Drawn> LAST = new ConcurrentHashMap<>();

    private record Drawn(long seed, List<?> inputs) {}

    private Hidden() {}

    /** Makes a test for each group but the documented examples. */
    public static <I extends Input<I>> List<DynamicTest> tests(Spec<I> spec) {
        return tests(spec, UnaryOperator.identity());
    }

    /** Also lets each group's cases be replaced. */
    static <I extends Input<I>> List<DynamicTest> tests(Spec<I> spec, UnaryOperator<Cases.Batch<I>> change) {
        List<DynamicTest> tests = new ArrayList<>();
        for (Cases.Batch<I> batch : spec.cases().batches()) {
            if (!batch.group().name().equals(Cases.EXAMPLES)) {
                tests.add(batch.group().test(spec, () -> inputs(spec, change.apply(batch))));
            }
        }
        return tests;
    }

    @SuppressWarnings("unchecked") // The key names the exercise, which fixes the type of its inputs.
    private static <I extends Input<I>> List<I> inputs(Spec<I> spec, Cases.Batch<I> batch) {
        String key = spec.name() + batch.group().name();
        Random random = Trial.seeded(key);
        long seed = random.nextLong();
        Drawn drawn = LAST.get(key);
        if (drawn == null || drawn.seed() != seed) {
            drawn = new Drawn(seed, spec.cases().make(batch, renumbering(random), random));
            LAST.put(key, drawn);
        }
        return (List<I>) drawn.inputs();
    }

    private static UnaryOperator<String> renumbering(Random random) {
        int stretch = 2 + random.nextInt(3);
        int shift = 1 + random.nextInt(20);
        return text -> Notation.renumber(text, number -> {
            if (number >= SMALL && number < LARGE) {
                throw new IllegalArgumentException("a written case may not use the number " + number);
            }
            return number == 0 ? 0 : number < SMALL ? stretch * number + shift : number - shift;
        });
    }
}
