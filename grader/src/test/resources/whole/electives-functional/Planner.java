package satlab.problems;

import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.function.Function;
import satlab.formula.Clause;

public final class Planner {
    private Planner() {}

    public static List<Move> shortestPlan(Puzzle puzzle, Function<TreeSet<Clause>, Option<TreeSet<Integer>>> solver) {
        BlocksWorld world = new BlocksWorld();
        return Iterator.from(0)
                .map(steps -> new Horizon(puzzle, steps))
                .flatMap(horizon -> solver.apply(world.encode(horizon)).map(model -> world.decode(model, horizon)))
                .next();
    }
}
