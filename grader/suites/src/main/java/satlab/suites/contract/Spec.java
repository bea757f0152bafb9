package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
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
            tests.add(batch.group().test(this, () -> cases.fixed(batch)));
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
            // Shrinking tries small numbers first, so large ones reach a report only if they are the cause.
            String mistake = numbers(input).tailSet(LAST_SHARED_BOX + 1).isEmpty()
                    ? fault.mistake()
                    : "It goes wrong only with large numbers. Is an Integer compared with ==, or a number taken to be"
                            + " small?";
            throw new Wrong(fault.expected(), fault.actual(), fault.why(), mistake);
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
        List<I> smaller = new ArrayList<>();
        SortedSet<Integer> numbers = numbers(input);
        if (!numbers.isEmpty() && numbers.last() > numbers.size()) {
            int lowest = Math.min(1, numbers.first());
            smaller.add(cases.read(Notation.renumber(
                    input.toString(), number -> lowest + numbers.headSet(number).size())));
        }
        smaller.addAll(input.smaller());
        smaller.removeIf(candidate -> !cases.covers(candidate));
        return smaller;
    }

    private static SortedSet<Integer> numbers(Input<?> input) {
        SortedSet<Integer> numbers = new TreeSet<>();
        Notation.renumber(input.toString(), number -> {
            numbers.add(number);
            return number;
        });
        return numbers;
    }
}
