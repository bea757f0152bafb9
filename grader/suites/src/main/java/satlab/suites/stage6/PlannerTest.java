package satlab.suites.stage6;

import static satlab.suites.junit.Values.list;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.Move;
import satlab.problems.Planner;
import satlab.problems.Puzzle;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;
import satlab.suites.junit.Values;

/** The public tests of {@link Planner}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class PlannerTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> shortestPlan() {
        return exercise("shortestPlan", expect -> {
            expect.answer(
                    "shortestPlan(Puzzle.of(\"1 3 | 2\", \"3 2 1\"), solver) = [3 onto table, 2 onto 3, 1 onto 2]",
                    () -> Planner.shortestPlan(Puzzle.of("1 3 | 2", "3 2 1"), Values::model),
                    list(new Move(3, Puzzle.TABLE), new Move(2, 3), new Move(1, 2)));
            expect.answer(
                    "shortestPlan(Puzzle.of(\"1 2\", \"1 2\"), solver) = []",
                    () -> Planner.shortestPlan(Puzzle.of("1 2", "1 2"), Values::model),
                    list());
        });
    }
}
