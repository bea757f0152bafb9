package satlab.suites.contract.hidden;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import satlab.suites.contract.Input;
import satlab.suites.contract.Source;
import satlab.suites.kit.Seeded;
import satlab.suites.kit.Trial;

/** The source of a class's hidden cases. Only the few in each {@link Seeded} round depend on the seed. */
record HiddenSource(String className) implements Source {
    private static final int IN_A_ROUND = 12;

    @Override
    public Random random(String purpose) {
        return new Random(key(purpose).hashCode());
    }

    @Override
    public <I extends Input<I>> List<I> cases(
            String purpose, List<I> fixed, int count, BiFunction<Random, Integer, I> maker) {
        // A maker's first indices give inputs that are too small to be new, and its last ones the dearest.
        int from = count / 2;
        int to = Math.min(from + IN_A_ROUND, Math.max(from + 1, count - 2));
        return seeded(
                purpose,
                Source.super.cases(purpose, fixed, count, maker),
                random -> IntStream.range(from, to)
                        .mapToObj(i -> maker.apply(random, i))
                        .toList());
    }

    /** The public ladder has met the faults of size already, so its lowest rung is enough here. */
    @Override
    public <I> Iterable<I> large(String purpose, BiFunction<Random, Integer, List<I>> family, int... sizes) {
        Function<Random, List<I>> lowest = random -> family.apply(random, sizes[0]);
        return seeded(purpose, lowest.apply(random(purpose)), lowest);
    }

    private <I> List<I> seeded(String purpose, List<I> unseen, Function<Random, List<I>> round) {
        long seed = Trial.seeded(key(purpose)).nextLong();
        return new Seeded<>(unseen, number -> round.apply(Seeded.random(seed, number)));
    }

    private String key(String purpose) {
        return "unseen " + className + " " + purpose;
    }
}
