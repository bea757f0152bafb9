package satlab.suites.electives.logic;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.logic.Prop;
import satlab.suites.definition.Code;
import satlab.suites.electives.Calls;
import satlab.suites.electives.Draw;

/**
 * Tests code that is given as a function.
 *
 * @deprecated use the definitions in {@code satlab.suites.exercises.stage4}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Conversion {
    private final Code code;
    private final Draw draw;

    public Conversion(Function<Prop, io.vavr.collection.List<Clause>> submitted, Draw draw) {
        this.code = Calls.one(submitted);
        this.draw = draw;
    }

    public List<DynamicTest> tests() {
        return draw.tests("toCnf", code);
    }
}
