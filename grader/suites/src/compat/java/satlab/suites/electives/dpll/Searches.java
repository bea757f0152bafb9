package satlab.suites.electives.dpll;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.dpll.Observer;
import satlab.formula.Clause;
import satlab.suites.definition.Code;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as a function.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage5}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Searches {
    private final Code code;
    private final Draw draw;

    public Searches(BiFunction<TreeSet<Clause>, Observer, Option<TreeSet<Integer>>> submitted, Draw draw) {
        this.code = Calls.two(submitted);
        this.draw = draw;
    }

    public List<DynamicTest> tests() {
        return draw.tests("search", code);
    }
}
