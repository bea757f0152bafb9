package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.Trail;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.Trails;

/** Tests {@link Trail}. */
public class TrailTest {
    @TestFactory
    public List<DynamicTest> trail() {
        return Trails.tests(
                () -> {
                    Trail trail = new Trail();
                    return new Trails.Subject(trail::push, trail::checkpoint, trail::revert);
                },
                draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
