package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.Trail;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Trail}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class TrailTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> trail() {
        return exercise("trail", expect -> {
            expect.answer("push(a); c = checkpoint(); push(b); push(d); revert(c)", () -> actionsRun(1), "db");
            expect.answer("revert(c)", () -> actionsRun(2), "db");
        });
    }

    private static String actionsRun(int reverts) {
        StringBuilder run = new StringBuilder();
        Trail trail = new Trail();
        trail.push(() -> run.append("a"));
        int checkpoint = trail.checkpoint();
        trail.push(() -> run.append("b"));
        trail.push(() -> run.append("d"));
        for (int i = 0; i < reverts; i++) {
            trail.revert(checkpoint);
        }
        return run.toString();
    }
}
