package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/**
 * The inputs of one exercise, by group. They are made on first use and then kept.
 *
 * @param <I> the input
 */
@API(status = API.Status.MAINTAINED)
public final class Cases<I extends Input<I>> {
    public static final String EXAMPLES = "examples";

    private static final int LARGE = 1000;
    private static final int LARGEST_NUMBER = 2_147_483_000;
    private static final int SAMPLED_AT_EACH_END = 3;

    private final Optional<Function<Cursor, I>> reader;
    private final List<Requirement<I>> precondition = new ArrayList<>();
    private final List<Batch<I>> batches = new ArrayList<>();
    private final List<String> documented = new ArrayList<>();
    private final Map<String, List<I>> made = new ConcurrentHashMap<>();

    private Optional<BiFunction<I, IntUnaryOperator, I>> renumbering = Optional.empty();
    private Predicate<I> natural = input -> true;
    private Supplier<List<I>> moreSmall = List::of;

    private record Requirement<I>(Predicate<I> test, String words) {}

    /** Draws the case with a given index. The index sets its size, and often which answer it must have. */
    public interface Maker<I> {
        I make(Draw draw, int index);
    }

    /**
     * The cases of a group.
     *
     * @param written in the handout's notation
     * @param count how many are drawn at random
     * @param listed more cases, which are public only
     * @param ladder cases of growing size, in place of all the others
     * @param drawn makes the public cases or the hidden ones, by their source, in place of all the others
     */
    public record Batch<I>(
            Group group,
            List<String> written,
            int count,
            Maker<I> maker,
            Supplier<List<I>> listed,
            Optional<Ladder<I>> ladder,
            Optional<Function<Source, Iterable<I>>> drawn) {
        public Batch(
                Group group,
                List<String> written,
                int count,
                Maker<I> maker,
                Supplier<List<I>> listed,
                Optional<Ladder<I>> ladder) {
            this(group, written, count, maker, listed, ladder, Optional.empty());
        }

        public Batch(Group group, List<String> written, int count, Maker<I> maker) {
            this(group, written, count, maker, List::of, Optional.empty());
        }
    }

    private Cases(Optional<Function<Cursor, I>> reader) {
        this.reader = reader;
    }

    /** Starts the cases of an exercise, given the way to read what an input's {@code toString} writes. */
    public static <I extends Input<I>> Cases<I> of(Function<Cursor, I> reader) {
        return new Cases<>(Optional.of(reader));
    }

    /** Starts the cases of an exercise whose inputs are not read from text. */
    public static <I extends Input<I>> Cases<I> unwritten() {
        return new Cases<>(Optional.empty());
    }

    /** Adds to the precondition. Its words say what must hold, such as "the history must not be empty". */
    public Cases<I> requiring(Predicate<I> test, String words) {
        precondition.add(new Requirement<>(test, words));
        return this;
    }

    /** Gives the inputs of the Javadoc's examples, for an exercise that has no group of them. */
    public Cases<I> documenting(String... written) {
        documented.addAll(List.of(written));
        return this;
    }

    /** Says which inputs can arise in a real run. The others are judged too, but shown only if no such input fails. */
    public Cases<I> preferring(Predicate<I> test) {
        natural = test;
        return this;
    }

    /** Says how to change an input's numbers, where rewriting its text would not do. */
    public Cases<I> renumberedBy(BiFunction<I, IntUnaryOperator, I> change) {
        renumbering = Optional.of(change);
        return this;
    }

    /** Gives small cases on which to try a suspected mistake, for an exercise whose groups are {@link #drawn}. */
    public Cases<I> tryingMistakesOn(Supplier<List<I>> small) {
        moreSmall = small;
        return this;
    }

    public Cases<I> examples(String... written) {
        return written(Group.of(EXAMPLES, 1), written);
    }

    public Cases<I> edges(String... written) {
        return written(Group.of("edge cases", 3), written);
    }

    public Cases<I> random(int count, Maker<I> maker) {
        return group(Group.of("random", 4), count, maker);
    }

    public Cases<I> written(Group group, String... written) {
        return group(group, 0, null, written);
    }

    public Cases<I> group(Group group, int count, Maker<I> maker, String... written) {
        batches.add(new Batch<>(group, List.of(written), count, maker));
        return this;
    }

    /** Adds to the last group every input of a small size, and its written cases again under very large numbers. */
    public Cases<I> andAll(Supplier<List<I>> small) {
        return andAll(small, LARGEST_NUMBER);
    }

    /** The same, for an exercise whose numbers have a limit. */
    public Cases<I> andAll(Supplier<List<I>> small, int largestNumber) {
        Batch<I> last = batches.remove(batches.size() - 1);
        Supplier<List<I>> listed = () -> {
            List<I> inputs = new ArrayList<>(small.get());
            inputs.removeIf(input -> !covers(input));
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
    public Cases<I> large(IntFunction<List<I>> family, int... sizes) {
        return ladder(Ladder.LARGE, Ladder.of(family, sizes));
    }

    public Cases<I> ladder(Group group, Ladder<I> ladder) {
        batches.add(new Batch<>(group, List.of(), 0, null, List::of, Optional.of(ladder)));
        return this;
    }

    /** Adds a group that makes its own cases: the public ones from one source, and the hidden ones from another. */
    public Cases<I> drawn(Group group, Function<Source, Iterable<I>> cases) {
        batches.add(new Batch<>(group, List.of(), 0, null, List::of, Optional.empty(), Optional.of(cases)));
        return this;
    }

    public List<Batch<I>> batches() {
        return List.copyOf(batches);
    }

    /** Returns a group's public cases. */
    public Iterable<I> all(Batch<I> batch) {
        if (batch.drawn().isPresent()) {
            return batch.drawn().get().apply(Source.PUBLIC);
        }
        return batch.ladder().isPresent() ? batch.ladder().get() : fixed(batch);
    }

    /** Returns a group's public cases, unless they are on a ladder or come from a source. */
    public List<I> fixed(Batch<I> batch) {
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
        IntUnaryOperator sparingZero = number -> number == 0 ? 0 : change.applyAsInt(number);
        return renumbering.isPresent()
                ? renumbering.get().apply(input, sparingZero)
                : read(Notation.renumber(input.toString(), sparingZero));
    }

    /** Lists an input's numbers above 0, which is a node like no other, in order. None if it cannot be renumbered. */
    List<Integer> numbers(I input) {
        SortedSet<Integer> numbers = new TreeSet<>();
        IntUnaryOperator noting = number -> {
            numbers.add(number);
            return number;
        };
        if (renumbering.isPresent()) {
            renumbered(input, noting);
        } else if (reader.isPresent()) {
            Notation.renumber(input.toString(), noting);
        }
        return List.copyOf(numbers.tailSet(1));
    }

    /** Lists the inputs of the Javadoc's examples. */
    public List<I> documented() {
        List<I> inputs = new ArrayList<>(Parts.lazily(documented, this::read));
        batches.stream()
                .filter(batch -> batch.group().name().equals(EXAMPLES))
                .forEach(batch -> inputs.addAll(fixed(batch)));
        return inputs;
    }

    /** Lists the public cases that are quick to run. */
    public List<I> small() {
        List<I> small = new ArrayList<>(moreSmall.get());
        documented.forEach(text -> small.add(read(text)));
        batches.forEach(batch -> small.addAll(fixed(batch)));
        return small;
    }

    private List<I> bySize(List<I> inputs) {
        SortedMap<Integer, List<I>> sized = new TreeMap<>();
        inputs.forEach(input ->
                sized.computeIfAbsent(input.size(), size -> new ArrayList<>()).add(input));
        List<I> sorted = new ArrayList<>();
        sized.values().forEach(sorted::addAll);
        return List.copyOf(sorted);
    }

    /** Tells whether {@link #read} can be used. */
    public boolean readable() {
        return reader.isPresent();
    }

    /** Reads an input as the written cases give it. */
    public I read(String text) {
        Cursor cursor = new Cursor(text);
        I input = reader.orElseThrow().apply(cursor);
        cursor.end();
        return input;
    }

    /** Says which part of the precondition an input breaks. */
    public Optional<String> unmet(I input) {
        for (Requirement<I> requirement : precondition) {
            if (!requirement.test().test(input)) {
                return Optional.of(requirement.words());
            }
        }
        return Optional.empty();
    }

    public boolean covers(I input) {
        return unmet(input).isEmpty();
    }

    boolean natural(I input) {
        return natural.test(input);
    }
}
