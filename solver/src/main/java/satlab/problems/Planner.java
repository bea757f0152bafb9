package satlab.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;

/** Stage 6: from {@link BlocksWorld}, which asks for a plan within a horizon, to the shortest plan. */
public final class Planner {
    private Planner() {}

    /**
     * Returns any plan with the fewest moves, by raising the horizon until the solver finds one.
     *
     * <pre>{@code
     * shortestPlan(Puzzle.of("1 3 | 2", "3 2 1"), solver)  =  [3 onto table, 2 onto 3, 1 onto 2]
     * shortestPlan(Puzzle.of("1 2", "1 2"), solver)        =  []
     * }</pre>
     *
     * @param solver gives a model with a sign for each variable, or {@code None}; {@code Dpll::solve} is one
     */
    public static List<Move> shortestPlan(Puzzle puzzle, Function<TreeSet<Clause>, Option<TreeSet<Integer>>> solver) {
        BlocksWorld reduction = new BlocksWorld();
        for (int steps = 0; ; steps++) {
            Horizon horizon = new Horizon(puzzle, steps);
            Option<TreeSet<Integer>> model = solver.apply(reduction.encode(horizon));
            if (model.isDefined()) {
                return reduction.decode(model.get(), horizon);
            }
        }
    }
}
