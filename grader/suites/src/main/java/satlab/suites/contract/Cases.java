package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;

/**
 * The inputs of one exercise, by group. They are made on first use and then kept.
 *
 * @param <I> the input
 */
public final class Cases<I extends Input<I>> {
    public static final String EXAMPLES = "examples";

    private static final int LARGE = 1000;
    private static final int LARGEST_NUMBER = 2_147_483_000;
    private static final int SAMPLED_AT_EACH_END = 3;

    private final Function<Notation, I> reader;
    private final Predicate<I> precondition;
    private final List<Batch<I>> batches = new ArrayList<>();
    private final Map<String, List<I>> made = new ConcurrentHashMap<>();

    /** Draws the case with a given index. The index sets its size, and often which answer it must have. */
    public interface Maker<I> {
        I make(Draw draw, int index);
    }

    /**
     * The cases of a group.
     *
     * @param written in {@link Notation}
     * @param count how many are drawn at random
     * @param listed more cases, which are public only
     * @param ladder cases of growing size, in place of all the others
     */
    public record Batch<I>(
            Group group,
            List<String> written,
            int count,
            Maker<I> maker,
            Supplier<List<I>> listed,
            Optional<Ladder<I>> ladder) {
        public Batch(Group group, List<String> written, int count, Maker<I> maker) {
            this(group, written, count, maker, List::of, Optional.empty());
        }
    }

    private Cases(Function<Notation, I> reader, Predicate<I> precondition) {
        this.reader = reader;
        this.precondition = precondition;
    }

    static <I extends Input<I>> Cases<I> of(Function<Notation, I> reader) {
        return new Cases<>(reader, input -> true);
    }

    /** Starts the cases of an exercise whose contract covers only some inputs. */
    static <I extends Input<I>> Cases<I> of(Function<Notation, I> reader, Predicate<I> precondition) {
        return new Cases<>(reader, precondition);
    }

    Cases<I> examples(String... written) {
        return written(Group.of(EXAMPLES, 1), written);
    }

    Cases<I> edges(String... written) {
        return written(Group.of("edge cases", 3), written);
    }

    Cases<I> random(int count, Maker<I> maker) {
        return group(Group.of("random", 4), count, maker);
    }

    Cases<I> written(Group group, String... written) {
        return group(group, 0, null, written);
    }

    Cases<I> group(Group group, int count, Maker<I> maker, String... written) {
        batches.add(new Batch<>(group, List.of(written), count, maker));
        return this;
    }

    /** Adds to the last group every input of a small size, and its written cases again under very large numbers. */
    Cases<I> andAll(Supplier<List<I>> small) {
        return andAll(small, LARGEST_NUMBER);
    }

    /** The same, for an exercise whose numbers have a limit. */
    Cases<I> andAll(Supplier<List<I>> small, int largestNumber) {
        Batch<I> last = batches.remove(batches.size() - 1);
        Supplier<List<I>> listed = () -> {
            List<I> inputs = new ArrayList<>(small.get());
            inputs.removeIf(precondition.negate());
            for (String text : last.written()) {
                if (text.equals(Notation.renumber(text, number -> Math.min(number, LARGE)))) {
                    // The first are beyond any sentinel, and the second are all alike in their lowest 16 bits.
                    inputs.add(renumbered(read(text), number -> largestNumber - LARGE + number));
                    inputs.add(renumbered(read(text), number -> number << Short.SIZE));
                }
            }
            return inputs;
        };
        batches.add(new Batch<>(last.group(), last.written(), last.count(), last.maker(), listed, last.ladder()));
        return this;
    }

    /** Adds the group of large inputs, with a family's cases at each size. */
    Cases<I> large(IntFunction<List<I>> family, int... sizes) {
        return ladder(Ladder.LARGE, Ladder.of(family, sizes));
    }

    Cases<I> ladder(Group group, Ladder<I> ladder) {
        batches.add(new Batch<>(group, List.of(), 0, null, List::of, Optional.of(ladder)));
        return this;
    }

    public List<Batch<I>> batches() {
        return List.copyOf(batches);
    }

    /** Returns a group's public cases. */
    Iterable<I> all(Batch<I> batch) {
        return batch.ladder().isPresent() ? batch.ladder().get() : fixed(batch);
    }

    /** Returns a group's public cases, unless they are on a ladder. */
    List<I> fixed(Batch<I> batch) {
        if (batch.ladder().isPresent()) {
            return List.of();
        }
        return made.computeIfAbsent(batch.group().name(), name -> {
            List<I> inputs = new ArrayList<>(make(batch, UnaryOperator.identity(), new Random(name.hashCode())));
            inputs.addAll(batch.listed().get());
            return bySize(inputs);
        });
    }

    /**
     * Makes a group's written and drawn cases, smallest first, after a change to the text of the written ones. Of a
     * ladder, it takes a few from the lowest rung.
     */
    public List<I> make(Batch<I> batch, UnaryOperator<String> rewrite, Random random) {
        List<I> inputs = new ArrayList<>();
        for (String text : batch.written()) {
            inputs.add(read(rewrite.apply(text)));
        }
        Draw draw = new Draw(random);
        for (int index = 0; index < batch.count(); index++) {
            inputs.add(batch.maker().make(draw, index));
        }
        batch.ladder()
                .map(Ladder::lowest)
                .ifPresent(lowest -> IntStream.range(0, lowest.size())
                        .filter(index -> Math.min(index, lowest.size() - 1 - index) < SAMPLED_AT_EACH_END)
                        .forEach(index -> inputs.add(lowest.get(index))));
        for (I input : inputs) {
            if (!covers(input)) {
                throw new IllegalStateException("the contract does not cover the case " + input);
            }
        }
        return bySize(inputs);
    }

    /** Changes an input's numbers, apart from their signs. The change must keep their order, and 0 stays 0. */
    public I renumbered(I input, IntUnaryOperator change) {
        return read(Notation.renumber(input.toString(), number -> number == 0 ? 0 : change.applyAsInt(number)));
    }

    private List<I> bySize(List<I> inputs) {
        SortedMap<Integer, List<I>> sized = new TreeMap<>();
        inputs.forEach(input ->
                sized.computeIfAbsent(input.size(), size -> new ArrayList<>()).add(input));
        List<I> sorted = new ArrayList<>();
        sized.values().forEach(sorted::addAll);
        return List.copyOf(sorted);
    }

    I read(String text) {
        Notation notation = new Notation(text);
        I input = reader.apply(notation);
        notation.end();
        return input;
    }

    boolean covers(I input) {
        return precondition.test(input);
    }
}
