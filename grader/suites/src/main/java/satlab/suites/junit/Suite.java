package satlab.suites.junit;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.contract.Spec;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;

/**
 * The tests of one stage file. As a function, a type that every class loader shares, it gives the groups of any
 * exercise by name, so an exercise is marked even if its test class has no method for it yet.
 */
public abstract class Suite implements Function<String, List<DynamicTest>> {
    protected Suite() {}

    @Override
    public final List<DynamicTest> apply(String name) {
        Exercise exercise = Catalogue.exercise(name);
        return tests(Definitions.of(exercise).on(Code.in(getClass().getClassLoader(), exercise)));
    }

    /** Makes an exercise's tests: these examples, and then each group of its definition's cases. */
    protected final List<DynamicTest> exercise(String name, Examples examples) {
        return new ExerciseTests(examples, apply(name));
    }

    /** Chooses the cases to run. A hidden suite differs from its public one in this alone. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
