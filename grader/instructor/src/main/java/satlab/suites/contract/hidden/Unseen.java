package satlab.suites.contract.hidden;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.contract.Input;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.kit.Seeded;
import satlab.suites.kit.Trial;

/** The hidden cases of an elective class. Only the few in each {@link Seeded} round depend on the seed. */
public record Unseen(String className) implements Draw {
    private static final int IN_A_ROUND = 12;

    @Override
    public Random random(String purpose) {
        return new Random(key(purpose).hashCode());
    }

    @Override
    public <C extends Input<C>> Supplier<List<C>> cases(
            String purpose, List<C> fixed, int count, BiFunction<Random, Integer, C> maker) {
        Supplier<List<C>> unseen = Draw.super.cases(purpose, fixed, count, maker);
        // A maker's first indices give inputs that are too small to be new, and its last ones the dearest.
        int from = count / 2;
        int to = Math.min(from + IN_A_ROUND, Math.max(from + 1, count - 2));
        return () -> seeded(
                purpose,
                unseen.get(),
                random -> IntStream.range(from, to)
                        .mapToObj(i -> maker.apply(random, i))
                        .toList());
    }

    /** The public ladder has met the faults of size already, so its lowest rung is enough here. */
    @Override
    public <C extends Input<C>> DynamicTest large(
            Judge<C> judge, BiFunction<Random, Integer, List<C>> family, int... sizes) {
        Function<Random, List<C>> lowest = random -> family.apply(random, sizes[0]);
        return LARGE.test(judge, () -> seeded(judge.call(), lowest.apply(random(judge.call())), lowest));
    }

    private <C> List<C> seeded(String purpose, List<C> unseen, Function<Random, List<C>> round) {
        long seed = Trial.seeded(key(purpose)).nextLong();
        return new Seeded<>(unseen, number -> round.apply(Seeded.random(seed, number)));
    }

    private String key(String purpose) {
        return "unseen " + className + " " + purpose;
    }
}
