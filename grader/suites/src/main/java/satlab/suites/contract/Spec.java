package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Exercise;
import satlab.suites.kit.Check;
import satlab.suites.kit.Group;
import satlab.suites.kit.Suspect;
import satlab.suites.kit.Wrong;

/**
 * An exercise's definition, bound to the code that it judges.
 *
 * @param <I> the input
 */
@API(status = API.Status.MAINTAINED)
public final class Spec<I extends Input<I>> implements Check<I> {
    // Java shares the boxes of the numbers up to this one, so == on them works by accident.
    private static final int LAST_SHARED_BOX = 127;

    private final Exercise exercise;
    private final String call;
    private final Cases<I> cases;
    private final Judge<I> judge;
    private final String group;

    /** What an exercise's definition says about the code that it is bound to. {@link Check} explains the defaults. */
    public interface Judge<I> {
        /** Calls the code on an input of a group, and finds what is wrong with its answer. */
        Optional<Fault> judge(String group, I input);

        /** Shows the call to a student. */
        String shown(I input);

        default List<Suspect<I>> suspects() {
            return List.of();
        }

        default Optional<Boolean> accepts(List<Object> arguments, Object answer) {
            return Optional.empty();
        }

        default String test(I input, String java) {
            return "";
        }

        default String ranOut(I input) {
            return "";
        }
    }

    /** Takes the call as Java, with three dots for its arguments. */
    public Spec(Exercise exercise, String call, Cases<I> cases, Judge<I> judge) {
        this(exercise, call, cases, judge, "");
    }

    private Spec(Exercise exercise, String call, Cases<I> cases, Judge<I> judge, String group) {
        this.exercise = exercise;
        this.call = call;
        this.cases = cases;
        this.judge = judge;
        this.group = group;
    }

    /** Makes a test for each group of public cases. */
    public List<DynamicTest> tests() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Cases.Batch<I> batch : cases.batches()) {
            tests.add(test(batch.group(), () -> cases.all(batch)));
        }
        return tests;
    }

    /** Makes the test of one group, on these cases. */
    public DynamicTest test(Group which, Supplier<? extends Iterable<I>> inputs) {
        return which.test(new Spec<>(exercise, call, cases, judge, which.name()), inputs);
    }

    public Exercise exercise() {
        return exercise;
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
        Optional<Fault> found = judge.judge(group, input);
        if (found.isPresent()) {
            Fault fault = found.get();
            throw new Wrong(fault.expected(), fault.actual(), fault.why(), fault.mistakes());
        }
    }

    @Override
    public String logic(I input) {
        return judge.shown(input);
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
        return Parts.both(renumbered(input, cases.numbers(input)), input.smaller());
    }

    @Override
    public boolean covers(I input) {
        return cases.covers(input);
    }

    @Override
    public List<I> withSmallNumbers(I input) {
        List<Integer> numbers = cases.numbers(input);
        return numbers.stream().anyMatch(number -> number > LAST_SHARED_BOX) ? renumbered(input, numbers) : List.of();
    }

    @Override
    public List<I> smallCases() {
        return cases.small();
    }

    @Override
    public List<Suspect<I>> suspects() {
        return judge.suspects();
    }

    @Override
    public String ranOut(I input) {
        return judge.ranOut(input);
    }

    @Override
    public Optional<Boolean> accepts(List<Object> arguments, Object answer) {
        return judge.accepts(arguments, answer);
    }

    @Override
    public String test(I input) {
        return judge.test(input, java(input));
    }

    @Override
    public boolean natural(I input) {
        return cases.natural(input);
    }

    /** Lists the input under the numbers 1, 2, 3 and, for a fault that needs gaps, 2, 4, 6, where those are smaller. */
    private List<I> renumbered(I input, List<Integer> numbers) {
        List<Integer> gaps = Stream.of(1, 2)
                .filter(gap -> !numbers.isEmpty() && numbers.get(numbers.size() - 1) > gap * numbers.size())
                .toList();
        return Parts.lazily(
                gaps, gap -> cases.renumbered(input, number -> gap * (1 + Collections.binarySearch(numbers, number))));
    }
}
