package satlab.suites.stage3;

import static satlab.suites.junit.Values.clause;
import static satlab.suites.junit.Values.formula;
import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.set;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.extended.Action;
import satlab.solver.Solver;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Suite;

/** The public tests of {@link Solver}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class SolverTest extends Suite {
    @TestFactory
    public List<DynamicTest> resolve() {
        return exercise("resolve", expect -> {
            expect.answer(
                    "resolve(1, {1, 2}, {-1, 3})", () -> Solver.resolve(1, clause(1, 2), clause(-1, 3)), clause(2, 3));
            expect.answer("resolve(1, {1}, {-1})", () -> Solver.resolve(1, clause(1), clause(-1)), clause());
            expect.answer(
                    "resolve(1, {1, 2}, {3, 4})", () -> Solver.resolve(1, clause(1, 2), clause(3, 4)), clause(3, 4));
            expect.answer("resolve(1, {-1, 1}, {-1})", () -> Solver.resolve(1, clause(-1, 1), clause(-1)), clause(-1));
        });
    }

    @TestFactory
    public List<DynamicTest> learn() {
        return exercise("learn", expect -> {
            expect.answer(
                    "learn({1, 2}, [Unit(-1, {-1, 2}), Unit(-2, {-2, 5, 7}), Decide(-5), Decide(-7), Nop])",
                    () -> Solver.learn(
                            clause(1, 2),
                            list(
                                    new Action.Unit(-1, clause(-1, 2)),
                                    new Action.Unit(-2, clause(-2, 5, 7)),
                                    new Action.Decide(-5),
                                    new Action.Decide(-7),
                                    new Action.Nop())),
                    clause(5, 7));
            expect.answer(
                    "learn({1, 2}, [Decide(-1), Nop])",
                    () -> Solver.learn(clause(1, 2), list(new Action.Decide(-1), new Action.Nop())),
                    clause(1, 2));
        });
    }

    @TestFactory
    public List<DynamicTest> satisfy() {
        return exercise("satisfy", expect -> {
            expect.answer(
                    "satisfy({{-3, 1, 2}, {-4, -2, 3}, {-1, 4}})",
                    () -> Solver.satisfy(formula(clause(-4, -2, 3), clause(-3, 1, 2), clause(-1, 4)))
                            .interpretation(),
                    Option.some(set(-4, -3, -1)));
            expect.answer(
                    "satisfy({{-1}, {1}})",
                    () -> Solver.satisfy(formula(clause(-1), clause(1))).interpretation(), Option.none());
            expect.answer(
                    "satisfy({})", () -> Solver.satisfy(formula()).interpretation(), Option.some(TreeSet.empty()));
        });
    }
}
