package satlab.suites.stage6;

import static satlab.suites.junit.Values.list;
import static satlab.suites.junit.Values.model;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import satlab.problems.BlocksWorld;
import satlab.problems.Horizon;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.suites.electives.ElectiveSuite;
import satlab.suites.junit.Exercises;

/** The public tests of {@link BlocksWorld}: the examples from its Javadoc, and then groups of further cases. */
@Exercises
public class BlocksWorldTest extends ElectiveSuite {
    @TestFactory
    public List<DynamicTest> blocksWorld() {
        return exercise("blocksWorld", expect -> {
            expect.answer(
                    "Puzzle.of(\"1 3 | 2\", \"3 2 1\") in 2 steps",
                    () -> plan(Puzzle.of("1 3 | 2", "3 2 1"), 2),
                    Option.none());
            expect.answer(
                    "Puzzle.of(\"1 3 | 2\", \"3 2 1\") in 3 steps",
                    () -> plan(Puzzle.of("1 3 | 2", "3 2 1"), 3).isDefined(),
                    true);
            expect.answer(
                    "Puzzle.of(\"1 2\", \"1\") in 0 steps",
                    () -> plan(Puzzle.of("1 2", "1"), 0).isDefined(),
                    true);
            expect.answer(
                    "Puzzle.of(\"1 3 | 2\", \"3 2 1\") in 3 steps: [3 onto table, 2 onto 3, 1 onto 2]",
                    () -> plan(Puzzle.of("1 3 | 2", "3 2 1"), 3),
                    Option.some(list(new Move(3, Puzzle.TABLE), new Move(2, 3), new Move(1, 2))));
        });
    }

    private static Option<Seq<Move>> plan(Puzzle puzzle, int steps) {
        Horizon horizon = new Horizon(puzzle, steps);
        BlocksWorld reduction = new BlocksWorld();
        return model(reduction.encode(horizon)).map(model -> reduction.decode(model, horizon));
    }
}
