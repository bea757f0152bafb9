package satlab.suites.exercises.stage6;

import io.vavr.collection.TreeMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.referee.Plans;
import satlab.suites.contract.Fault;

/** What the two exercises on the blocks world share: puzzles, and the judge of a plan. */
final class Towers {
    /** Enough for a variable for every possible move, with a clause for every two of them. */
    static final long BUDGET = 800_000_000;

    static final Puzzle SUSSMAN = Puzzle.of("1 3 | 2", "3 2 1");

    private Towers() {}

    /** Plays a plan, and says where it first goes wrong. */
    static Optional<Fault> illegal(Puzzle puzzle, io.vavr.collection.List<Move> plan, String expected, Object actual) {
        return Plans.fault(puzzle, plan, String::valueOf)
                .map(why -> Fault.of(expected, actual, why)
                        .when(
                                Plans.fault(puzzle, plan.reverse(), String::valueOf)
                                        .isEmpty(),
                                "The plan works backwards. Its first move should be listed first.")
                        .when(
                                why.contains("another block"),
                                "A block is moved from under another, or onto one that carries another. Both the"
                                        + " block and its target must be free."));
    }

    static String show(Puzzle puzzle) {
        return "from " + Puzzle.written(puzzle.start()) + " to " + Puzzle.written(puzzle.goal()) + ", bottom first";
    }

    static Puzzle any(Random random, int blocks, boolean partial) {
        int named = partial ? 1 + random.nextInt(blocks - 1) : blocks;
        return new Puzzle(towers(random, blocks, blocks), towers(random, blocks, named));
    }

    private static TreeMap<Integer, Integer> towers(Random random, int blocks, int named) {
        io.vavr.collection.List<Integer> order = shuffled(random, blocks);
        TreeMap<Integer, Integer> places = TreeMap.empty();
        for (int i = 0; i < named; i++) {
            places = places.put(order.get(i), i == 0 || random.nextInt(3) == 0 ? Puzzle.TABLE : order.get(i - 1));
        }
        return places;
    }

    static io.vavr.collection.List<Integer> shuffled(Random random, int blocks) {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, blocks).boxed().toList());
        Collections.shuffle(order, random);
        return io.vavr.collection.List.ofAll(order);
    }
}
