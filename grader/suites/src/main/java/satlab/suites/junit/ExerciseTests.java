package satlab.suites.junit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;

/**
 * As a list, the groups that earn an exercise's points, which is all that marking runs. As a supplier, a type that
 * every class loader shares, it gives {@link ExerciseRunner} the examples and then the groups.
 */
final class ExerciseTests extends AbstractList<DynamicTest> implements Supplier<List<DynamicTest>> {
    private final Examples examples;
    private final List<DynamicTest> groups;

    ExerciseTests(Examples examples, List<DynamicTest> groups) {
        this.examples = examples;
        this.groups = groups;
    }

    @Override
    public DynamicTest get(int index) {
        return groups.get(index);
    }

    @Override
    public int size() {
        return groups.size();
    }

    @Override
    public List<DynamicTest> get() {
        List<DynamicTest> tests = new ArrayList<>();
        examples.state(new Expectations(tests));
        tests.addAll(groups);
        return tests;
    }
}
