package satlab.suites.stage5;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.ClauseStore;
import satlab.suites.electives.Draw;
import satlab.suites.electives.dpll.Stores;

/** Tests {@link ClauseStore}. */
public class ClauseStoreTest {
    @TestFactory
    public List<DynamicTest> clauseStore() {
        return Stores.tests(
                () -> {
                    ClauseStore store = new ClauseStore();
                    return new Stores.Subject(store::add, store::size, store::get, store::occurrences);
                },
                draw());
    }

    protected Draw draw() {
        return Draw.PUBLIC;
    }
}
