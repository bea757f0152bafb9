package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import satlab.suites.kit.Group;

/**
 * The inputs of one exercise, by group. They are made on first use and then kept.
 *
 * @param <I> the input
 */
public final class Cases<I extends Input<I>> {
    public static final String EXAMPLES = "examples";

    private final Function<Notation, I> reader;
    private final Predicate<I> precondition;
    private final List<Batch<I>> batches = new ArrayList<>();
    private final Map<String, List<I>> made = new ConcurrentHashMap<>();

    /** Draws the case with a given index. The index sets its size, and often which answer it must have. */
    public interface Maker<I> {
        I make(Draw draw, int index);
    }

    /** The cases of a group: some written out in {@link Notation}, and {@code count} drawn at random. */
    public record Batch<I>(Group group, List<String> written, int count, Maker<I> maker) {}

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
        return group(Group.of("random", 6), count, maker);
    }

    Cases<I> written(Group group, String... written) {
        return group(group, 0, null, written);
    }

    Cases<I> group(Group group, int count, Maker<I> maker, String... written) {
        batches.add(new Batch<>(group, List.of(written), count, maker));
        return this;
    }

    public List<Batch<I>> batches() {
        return List.copyOf(batches);
    }

    /** Returns a group's public cases. */
    List<I> fixed(Batch<I> batch) {
        return made.computeIfAbsent(
                batch.group().name(), name -> make(batch, UnaryOperator.identity(), new Random(name.hashCode())));
    }

    /** Makes a group's cases, smallest first, after a change to the text of the written ones. */
    public List<I> make(Batch<I> batch, UnaryOperator<String> rewrite, Random random) {
        List<I> inputs = new ArrayList<>();
        for (String text : batch.written()) {
            inputs.add(read(rewrite.apply(text)));
        }
        Draw draw = new Draw(random);
        for (int index = 0; index < batch.count(); index++) {
            inputs.add(batch.maker().make(draw, index));
        }
        for (I input : inputs) {
            if (!covers(input)) {
                throw new IllegalStateException("the contract does not cover the case " + input);
            }
        }
        inputs.sort(Comparator.comparingInt(Input::size));
        return List.copyOf(inputs);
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
