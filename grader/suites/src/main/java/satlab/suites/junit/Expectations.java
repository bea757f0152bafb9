package satlab.suites.junit;

import io.vavr.collection.HashSet;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.kit.Check;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** Turns each example into a test, named as the Javadoc writes it. */
@API(status = API.Status.MAINTAINED)
public final class Expectations {
    private final List<DynamicTest> tests;

    Expectations(List<DynamicTest> tests) {
        this.tests = tests;
    }

    /** The call gives this answer. */
    public void answer(String name, Supplier<?> call, Object expected) {
        oneOf(name, call, expected);
    }

    /** The call gives one of these answers. */
    public void oneOf(String name, Supplier<?> call, Object... accepted) {
        String expected = Stream.of(accepted).map(String::valueOf).collect(Collectors.joining(" or "));
        add(new Example(name, call, expected, List.of(accepted)::contains));
    }

    /** The call gives these elements, each once, in any order. */
    public void inAnyOrder(String name, Supplier<? extends Seq<?>> call, Seq<?> expected) {
        // One more than there should be, so that a stream that is too long, or endless, shows.
        add(new Example(
                name,
                () -> call.get().take(expected.size() + 1).toList(),
                expected + ", in any order",
                actual -> actual instanceof Seq<?> elements
                        && elements.size() == expected.size()
                        && HashSet.<Object>ofAll(elements).equals(HashSet.ofAll(expected))));
    }

    private void add(Example example) {
        DynamicTest test = Group.of(example.name(), 0).test(example, () -> List.of(example.name()));
        tests.add(DynamicTest.dynamicTest(example.name(), test.getExecutable()));
    }

    /** A check with one input, so that an example has the budget and the diagnosis of any other case. */
    private record Example(String name, Supplier<?> call, String expected, Predicate<Object> accepts)
            implements Check<String> {
        @Override
        public void run(String input) {
            Object actual = Trial.call(call);
            if (!accepts.test(actual)) {
                throw new Wrong(expected, actual.toString(), "this example from the Javadoc gives another answer");
            }
        }

        @Override
        public String logic(String input) {
            return name;
        }

        @Override
        public String java(String input) {
            return "";
        }

        @Override
        public int size(String input) {
            return 0;
        }
    }
}
