package satlab.suites.stage5;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.formula;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.Dpll;
import satlab.logic.Prop;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link Dpll}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class DpllTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> search() {
        return exercise("search", expect -> {
            expect.answer(
                    "solve({{-1}, {1, 2}})",
                    () -> Dpll.solve(formula(clause(-1), clause(1, 2))),
                    Option.some(set(-1, 2)));
            expect.answer("solve({{-1}, {1}})", () -> Dpll.solve(formula(clause(-1), clause(1))), Option.none());
            expect.oneOf(
                    "solve({{-1, 1}})",
                    () -> Dpll.solve(formula(clause(-1, 1))),
                    Option.some(set(-1)),
                    Option.some(set(1)));
            expect.answer("solve({})", () -> Dpll.solve(formula()), Option.some(TreeSet.empty()));
        });
    }

    @TestFactory
    public List<DynamicTest> solveProp() {
        return exercise("solveProp", expect -> {
            expect.oneOf(
                    "solveProp(~x1 & (x1 | (x2 & x3))) = Some({-1, 2, 3})",
                    () -> Dpll.solveProp(Prop.parse("~x1 & (x1 | (x2 & x3))")),
                    Option.some(set(-1, 2, 3)),
                    Option.some(set(2, 3)));
            expect.answer("solveProp(x1 <==> ~x1)", () -> Dpll.solveProp(Prop.parse("x1 <==> ~x1")), Option.none());
            expect.answer("solveProp(true)", () -> Dpll.solveProp(Prop.parse("true")), Option.some(TreeSet.empty()));
        });
    }
}
