package satlab.suites.junit;

import java.util.List;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.contract.Spec;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;

/** The tests of one stage file. */
@API(status = API.Status.INTERNAL)
public abstract class Suite {
    protected Suite() {}

    /** Makes the groups of any exercise. Marking calls this for one that has no test method yet. */
    public final List<DynamicTest> groups(String name) {
        Exercise exercise = Catalogue.exercise(name);
        return tests(Definitions.of(exercise).on(Code.in(getClass().getClassLoader(), exercise)));
    }

    /** Makes an exercise's tests: these examples, and then each group of its definition's cases. */
    protected final List<DynamicTest> exercise(String name, Examples examples) {
        return new ExerciseTests(examples, groups(name));
    }

    /** Chooses the cases to run. A hidden suite differs from its public one in this alone. */
    protected List<DynamicTest> tests(Spec<?> spec) {
        return spec.tests();
    }
}
