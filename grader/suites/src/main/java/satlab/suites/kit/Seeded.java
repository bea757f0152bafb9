package satlab.suites.kit;

import java.util.AbstractList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/**
 * Hidden cases. As a list, these are the ones that no seed changes, and they decide which faults are met. The seed
 * only makes further rounds of cases, and a group passes if any one round does. A table of answers fails them all,
 * while a fault that shows by chance all but never does.
 *
 * @param <I> the input
 */
@API(status = API.Status.MAINTAINED)
public final class Seeded<I> extends AbstractList<I> {
    static final int ROUNDS = 32;

    private final List<I> fixed;
    private final IntFunction<List<I>> rounds;
    // Honest code needs no other round, and a whole class is marked on it.
    private final List<I> first;

    /** Takes a way to make the round with a given number from the seed. */
    public Seeded(List<I> fixed, IntFunction<List<I>> rounds) {
        this.fixed = fixed;
        this.rounds = rounds;
        this.first = rounds.apply(0);
    }

    /** Returns the source of chance for one round. */
    public static Random random(long seed, int round) {
        return new Random(seed + round * 0x9E3779B97F4A7C15L);
    }

    List<I> round(int number) {
        return number == 0 ? first : rounds.apply(number);
    }

    @Override
    public I get(int index) {
        return fixed.get(index);
    }

    @Override
    public int size() {
        return fixed.size();
    }
}
