package satlab.suites.kit;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.grader.meter.Meter;
import satlab.grader.verdict.Status;

/**
 * Large cases in rising sizes, such as 6, 12, 40, 130 and 1,030 clauses. The cases of one size are a rung.
 *
 * <p>They are there to find code that is wrong only on long inputs, and must not punish code that is merely slow. So
 * the steps that a rung took decide whether the next is tried: code that was slow stops there, and passes.
 *
 * @param <I> the input
 */
@API(status = API.Status.MAINTAINED)
public final class Ladder<I> implements Iterable<I> {
    /** The group of an exercise's large cases. */
    public static final Group LARGE = Group.of("large inputs", 2).withBudget(50_000_000);

    // The budget of each rung but the lowest, which has its group's.
    private static final long RUNG_BUDGET = 200_000_000;
    // A rung is about three times the size of the last, so cubic code takes 27 times the steps there. Code goes on only
    // if it used at most a 32nd of the budget, which leaves it room for that.
    private static final long TOLL = RUNG_BUDGET / 32;
    // A rung above LARGEST_USUAL is eight times the size of the last, so only code that has been very quick tries it.
    private static final long TOLL_OF_HUGE = 300_000;
    private static final int LARGEST_USUAL = 130;
    // Up to this size, the element that decides the answer is tried at every place.
    private static final int LARGEST_SWEPT = 12;
    // When a rung runs out of steps, the sizes below it are tried, each a twelfth larger than the last. In so short a
    // stride not even exponential code goes from the toll to the whole budget, so code that does is in an endless loop.
    private static final int SHORT_STRIDE = 12;
    private static final int NO_LIMIT = 0;

    private final int growth;
    private final IntFunction<List<I>> family;
    private final int[] sizes;
    private final Map<Integer, List<I>> rungs = new ConcurrentHashMap<>();

    private Ladder(int growth, IntFunction<List<I>> family, int[] sizes) {
        this.growth = growth;
        this.family = family;
        this.sizes = sizes.clone();
    }

    /**
     * Makes a ladder that judges answers and never speed: slow code stops lower, and passes. The family must have cases
     * for every size from the first to the last.
     */
    public static <I> Ladder<I> of(IntFunction<List<I>> family, int... sizes) {
        return new Ladder<>(NO_LIMIT, family, sizes);
    }

    /**
     * Makes a ladder that must be climbed to its top, where a rung may take {@code growth} times the steps of the one
     * below. So slow helpers cost nothing, and only an algorithm that scales badly fails.
     */
    public static <I> Ladder<I> limitingGrowth(int growth, IntFunction<List<I>> family, int... sizes) {
        return new Ladder<>(growth, family, sizes);
    }

    /** Lists where to put the element that decides an answer: anywhere among a few, and last among very many. */
    public static List<Integer> places(int size) {
        if (size <= LARGEST_SWEPT) {
            return IntStream.range(0, size).boxed().toList();
        }
        return size <= LARGEST_USUAL ? List.of(0, size / 2, size - 1) : List.of(size - 1);
    }

    /** Returns the cases of the lowest rung. */
    public List<I> lowest() {
        return rung(sizes[0]);
    }

    /** Goes through every case, from the lowest rung up. */
    @Override
    public Iterator<I> iterator() {
        return Arrays.stream(sizes).mapToObj(this::rung).flatMap(List::stream).iterator();
    }

    /** Runs the rungs in order, up to the first case that fails. */
    static <I> Optional<Finding<I>> climb(Check<I> check, Ladder<? extends I> ladder, long budget) {
        Attempt<I> last = Attempt.on(check, ladder.lowest(), budget);
        for (int i = 1; i < ladder.sizes.length && last.found().isEmpty(); i++) {
            int size = ladder.sizes[i];
            if (ladder.growth != NO_LIMIT) {
                last = Attempt.on(check, ladder.rung(size), Math.max(budget, ladder.growth * last.steps()));
            } else if (last.affords(size)) {
                last = Attempt.on(check, ladder.rung(size), RUNG_BUDGET);
                // Fast code climbs higher, and must not look slower for it in a report.
                Meter.discount(last.steps());
                if (last.ranOut()) {
                    return endless(check, ladder.family, ladder.sizes[i - 1], size);
                }
            }
        }
        return last.found();
    }

    /** Climbs again in short strides. The steps of slow code rise gradually, and those of an endless loop at once. */
    private static <I> Optional<Finding<I>> endless(
            Check<I> check, IntFunction<? extends List<? extends I>> family, int passed, int failed) {
        int size = passed;
        Attempt<I> last;
        do {
            size = Math.min(failed, size + Math.max(1, size / SHORT_STRIDE));
            last = Attempt.on(check, family.apply(size), RUNG_BUDGET);
        } while (last.found().isEmpty() && last.steps() <= TOLL && size < failed);
        return last.found();
    }

    private List<I> rung(int size) {
        return rungs.computeIfAbsent(size, family::apply);
    }

    private record Attempt<I>(Optional<Finding<I>> found, long steps) {
        static <I> Attempt<I> on(Check<I> check, List<? extends I> cases, long budget) {
            Meter.allow(budget);
            long before = Meter.steps();
            return new Attempt<>(Finding.first(check, cases), Meter.steps() - before);
        }

        boolean ranOut() {
            return found.filter(one -> one.diagnosis().status() == Status.OVER_BUDGET)
                    .isPresent();
        }

        /** Where nothing counts steps, as under a debugger, slow code cannot be told from fast. */
        boolean affords(int size) {
            return size <= LARGEST_USUAL ? steps <= TOLL : steps > 0 && steps <= TOLL_OF_HUGE;
        }
    }
}
