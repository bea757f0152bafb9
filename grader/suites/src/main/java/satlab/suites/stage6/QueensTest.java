package satlab.suites.stage6;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Queens;
import satlab.suites.electives.Draw;
import satlab.suites.electives.problems.QueenBoards;

/** Tests {@link Queens}. */
public class QueensTest {
    @TestFactory
    public List<DynamicTest> queens() {
        return QueenBoards.tests(Queens::new, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
