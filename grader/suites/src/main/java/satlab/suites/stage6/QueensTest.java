package satlab.suites.stage6;

import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.model;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Queens;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Queens}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class QueensTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> queens() {
        return exercise("queens", expect -> {
            expect.oneOf("n = 4: [1, 3, 0, 2]", () -> solved(4), list(1, 3, 0, 2), list(2, 0, 3, 1));
            expect.answer("n = 1: [0]", () -> solved(1), list(0));
        });
    }

    private static Seq<Integer> solved(int n) {
        Queens queens = new Queens();
        return queens.decode(model(queens.encode(n)).get(), n);
    }
}
