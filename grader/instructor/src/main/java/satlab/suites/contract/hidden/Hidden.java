package satlab.suites.contract.hidden;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Input;
import satlab.suites.contract.Spec;
import satlab.suites.kit.Seeded;
import satlab.suites.kit.Trial;

/**
 * The hidden half of each public group: its written cases, and its drawn cases drawn again, under other numbers. These
 * are the same on every seed. The {@link Seeded} rounds only renumber them once more.
 */
@API(status = API.Status.MAINTAINED)
public final class Hidden {
    // Numbers below this go up a little, and the others down. No case has two numbers close to it, one on each side.
    private static final int LARGE = 5000;
    // Gaps open only among the first numbers, so that 99 stays below 128, where == on an Integer stops working.
    private static final int SPREAD = 12;

    // A class is marked with one seed, so the cases of the last seed are all that is worth keeping.
    private static final Map<String, Drawn> LAST = new ConcurrentHashMap<>();

    private record Drawn(long seed, List<?> inputs) {}

    private Hidden() {}

    /** Makes a test for each group but the documented examples. */
    public static <I extends Input<I>> List<DynamicTest> tests(Spec<I> spec) {
        List<DynamicTest> tests = new ArrayList<>();
        for (Cases.Batch<I> open : spec.cases().batches()) {
            if (!open.group().name().equals(Cases.EXAMPLES)) {
                Cases.Batch<I> batch = HiddenRuns.replacing(spec.exercise(), open);
                tests.add(spec.test(
                        batch.group(),
                        () -> batch.drawn().isPresent()
                                ? batch.drawn()
                                        .get()
                                        .apply(new HiddenSource(
                                                spec.exercise().file().simpleName()))
                                : inputs(spec, batch)));
            }
        }
        return tests;
    }

    @SuppressWarnings("unchecked") // The key names the exercise, which fixes the type of its inputs.
    private static <I extends Input<I>> List<I> inputs(Spec<I> spec, Cases.Batch<I> batch) {
        String key = spec.name() + batch.group().name();
        long seed = Trial.seeded(key).nextLong();
        Drawn drawn = LAST.get(key);
        if (drawn == null || drawn.seed() != seed) {
            Random fixed = new Random(("unseen " + key).hashCode());
            List<I> cases = spec.cases().make(batch, UnaryOperator.identity(), fixed);
            drawn = new Drawn(
                    seed,
                    new Seeded<>(
                            renumbered(spec, cases, fixed),
                            round -> renumbered(spec, cases, Seeded.random(seed, round))));
            LAST.put(key, drawn);
        }
        return (List<I>) drawn.inputs();
    }

    private static <I extends Input<I>> List<I> renumbered(Spec<I> spec, List<I> inputs, Random random) {
        return inputs.stream()
                .map(input -> spec.cases().renumbered(input, renumbering(random)))
                .toList();
    }

    /** Keeps the order of the numbers and roughly their size, so that a case stays the case that it was. */
    private static IntUnaryOperator renumbering(Random random) {
        int[] rise = new int[SPREAD + 1];
        rise[0] = 1 + random.nextInt(4);
        for (int number = 1; number <= SPREAD; number++) {
            rise[number] = rise[number - 1] + random.nextInt(3);
        }
        int fall = 1 + random.nextInt(999);
        return number -> number < LARGE ? number + rise[Math.min(number, SPREAD)] : number - fall;
    }
}
