package satlab.suites.junit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.verdict.GroupRun;

/**
 * As a list, the groups that earn an exercise's points, which is all that marking runs. As a supplier, a type that
 * every class loader shares, it gives {@link ExerciseRunner} the examples and the named groups.
 */
final class ExerciseTests extends AbstractList<DynamicTest> implements Supplier<List<DynamicTest>> {
    private final Examples examples;
    private final List<DynamicTest> groups;
    private final List<String> names;

    ExerciseTests(Examples examples, List<DynamicTest> groups, List<String> names) {
        this.examples = examples;
        this.groups = groups;
        this.names = names;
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
        names.forEach(name -> tests.add(group(name)));
        return tests;
    }

    private DynamicTest group(String name) {
        return groups.stream()
                .filter(test -> test.getExecutable() instanceof GroupRun run
                        && run.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this exercise has no group \"" + name + "\""));
    }
}
