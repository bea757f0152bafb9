package satlab.suites.stage6;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.BlocksWorld;
import satlab.suites.electives.Draw;
import satlab.suites.electives.problems.Planning;

/** Tests {@link BlocksWorld}. */
public class BlocksWorldTest {
    @TestFactory
    public List<DynamicTest> blocksWorld() {
        return Planning.blocksWorld(BlocksWorld::new, draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
