package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.kit.Check;
import satlab.suites.kit.Wrong;

/**
 * One exercise as a suite tests it: its cases, and the judge of its answers.
 *
 * @param <I> the input
 */
public final class Spec<I extends Input<I>> implements Check<I> {
    // Java shares the boxes of the numbers up to this one, so == on them works by accident.
    private static final int LAST_SHARED_BOX = 127;

    private final String call;
    private final Cases<I> cases;
    private final Function<I, Optional<Fault>> judge;

    private Spec(String call, Cases<I> cases, Function<I, Optional<Fault>> judge) {
        this.call = call;
        this.cases = cases;
        this.judge = judge;
    }

    /** Takes the call as Java, with three dots for its arguments. */
    static <I extends Input<I>> Spec<I> of(String call, Cases<I> cases, Function<I, Optional<Fault>> judge) {
        return new Spec<>(call, cases, judge);
    }

    /** Makes a test for each group of public cases. */
    public List<DynamicTest> tests() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Cases.Batch<I> batch : cases.batches()) {
            tests.add(batch.group().test(this, () -> cases.all(batch)));
        }
        return tests;
    }

    public Cases<I> cases() {
        return cases;
    }

    /** Returns a name that no other exercise has. */
    public String name() {
        return call;
    }

    @Override
    public void run(I input) {
        Optional<Fault> found = judge.apply(input);
        if (found.isPresent()) {
            Fault fault = found.get();
            throw new Wrong(fault.expected(), fault.actual(), fault.why(), fault.mistakes());
        }
    }

    @Override
    public String logic(I input) {
        return input.logic();
    }

    @Override
    public String java(I input) {
        return call.replace("...", input.java());
    }

    @Override
    public int size(I input) {
        return input.size();
    }

    @Override
    public List<I> shrink(I input) {
        return Parts.both(renumbered(input, numbers(input)), input.smaller());
    }

    @Override
    public boolean covers(I input) {
        return cases.covers(input);
    }

    @Override
    public List<I> withSmallNumbers(I input) {
        List<Integer> numbers = numbers(input);
        return numbers.stream().anyMatch(number -> number > LAST_SHARED_BOX) ? renumbered(input, numbers) : List.of();
    }

    @Override
    public List<I> smallCases() {
        return cases.batches().stream()
                .flatMap(batch -> cases.fixed(batch).stream())
                .toList();
    }

    /** Lists the input under the numbers 1, 2, 3 and, for a fault that needs gaps, 2, 4, 6, where those are smaller. */
    private List<I> renumbered(I input, List<Integer> numbers) {
        List<Integer> gaps = Stream.of(1, 2)
                .filter(gap -> !numbers.isEmpty() && numbers.get(numbers.size() - 1) > gap * numbers.size())
                .toList();
        return Parts.lazily(
                gaps, gap -> cases.renumbered(input, number -> gap * (1 + Collections.binarySearch(numbers, number))));
    }

    /** Lists the numbers above 0, which is a node like no other, in order. */
    private static List<Integer> numbers(Input<?> input) {
        SortedSet<Integer> numbers = new TreeSet<>();
        Notation.renumber(input.toString(), number -> {
            numbers.add(number);
            return number;
        });
        return List.copyOf(numbers.tailSet(1));
    }
}
