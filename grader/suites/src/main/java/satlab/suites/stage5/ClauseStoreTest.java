package satlab.suites.stage5;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.list;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.ClauseStore;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link ClauseStore}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class ClauseStoreTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> clauseStore() {
        return exercise("clauseStore", expect -> {
            expect.answer(
                    "add({1, 2}); add({-1, 1, 3}); add({-3, 2})",
                    () -> addTo(new ClauseStore()),
                    list(true, false, true));
            expect.answer("size() = 2", () -> filled().size(), 2);
            expect.answer("get(1) = {-3, 2}", () -> filled().get(1), clause(-3, 2));
            expect.inAnyOrder("occurrences(2) = [1, 0]", () -> filled().occurrences(2), list(1, 0));
            expect.answer("occurrences(3) = []", () -> filled().occurrences(3), list());
        });
    }

    private static Seq<Boolean> addTo(ClauseStore store) {
        return list(store.add(clause(1, 2)), store.add(clause(-1, 1, 3)), store.add(clause(-3, 2)));
    }

    private static ClauseStore filled() {
        ClauseStore store = new ClauseStore();
        addTo(store);
        return store;
    }
}
