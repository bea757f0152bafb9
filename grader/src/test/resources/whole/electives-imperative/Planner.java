package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;

public final class Planner {
    private Planner() {}

    public static List<Move> shortestPlan(Puzzle puzzle, Function<TreeSet<Clause>, Option<TreeSet<Integer>>> solver) {
        BlocksWorld world = new BlocksWorld();
        for (int steps = 0; steps <= 2 * puzzle.blocks(); steps++) {
            Horizon horizon = new Horizon(puzzle, steps);
            Option<TreeSet<Integer>> model = solver.apply(world.encode(horizon));
            if (model.isDefined()) {
                return world.decode(model.get(), horizon);
            }
        }
        throw new IllegalStateException("no plan for " + puzzle);
    }
}
