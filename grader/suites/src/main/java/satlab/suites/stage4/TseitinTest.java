package satlab.suites.stage4;

import static satlab.suites.junit.Values.allows;
import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.model;

import io.vavr.collection.Seq;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.formula.Clause;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Tseitin}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class TseitinTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> toCnf() {
        return exercise("toCnf", expect -> {
            expect.answer(
                    "toCnf(x1 | (x2 & x3)) = [{1, 4}, {-4, 3}, {-4, 2}]",
                    () -> verdicts(Tseitin.toCnf(Prop.parse("x1 | (x2 & x3)"))),
                    list(true, false));
            expect.answer(
                    "toCnf(true) = []", () -> model(Tseitin.toCnf(Prop.TRUE)).isDefined(), true);
            expect.answer(
                    "toCnf(x1 & false) = [{}]",
                    () -> model(Tseitin.toCnf(Prop.parse("x1 & false"))).isDefined(),
                    false);
        });
    }

    /** Many clause lists are right. Any of them has a model, and none in which x1 and x2 are both false. */
    private static Seq<Boolean> verdicts(Seq<Clause> clauses) {
        return list(allows(clauses), allows(clauses, -1, -2));
    }
}
