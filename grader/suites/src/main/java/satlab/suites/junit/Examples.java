package satlab.suites.junit;

import java.util.List;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;

/** The examples of an exercise's Javadoc, as Java. */
@FunctionalInterface
@API(status = API.Status.MAINTAINED)
public interface Examples {
    /** States each example. */
    void state(Expectations expect);

    /** Makes an exercise's tests: these examples, and then its groups of cases. Their names are for the reader. */
    default List<DynamicTest> then(List<DynamicTest> groups, String... names) {
        return new ExerciseTests(this, groups);
    }
}
