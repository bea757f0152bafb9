package satlab.suites.stage6;

import static satlab.suites.junit.Values.allows;
import static satlab.suites.junit.Values.list;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.formula.Clause;
import satlab.problems.Cardinality;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Cardinality}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class CardinalityTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> atMostOne() {
        return exercise("atMostOne", expect -> {
            expect.answer(
                    "atMostOne([1, -2], 3) = [{-1, 2}]",
                    () -> verdicts(Cardinality.atMostOne(list(1, -2), 3)),
                    list(true, false));
            expect.answer("atMostOne([], 1) = []", () -> Cardinality.atMostOne(list(), 1), list());
        });
    }

    /** Many clause lists are right. Any of them lets 1 be true alone, but not together with -2. */
    private static Seq<Boolean> verdicts(Seq<Clause> clauses) {
        return list(allows(clauses, 1, 2), allows(clauses, 1, -2));
    }
}
