package satlab.referee;

import static satlab.problems.Puzzle.TABLE;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import satlab.problems.Move;
import satlab.problems.Puzzle;

/** The rules of the blocks world, and the length of a shortest plan, found without a SAT solver. */
@API(status = API.Status.INTERNAL)
public final class Plans {
    private final Puzzle puzzle;
    private final Map<TreeMap<Integer, Integer>, Integer> distances = new HashMap<>();

    private Plans(Puzzle puzzle) {
        this.puzzle = puzzle;
    }

    /** Plays a plan, and says where it first goes wrong. */
    public static Optional<String> fault(Puzzle puzzle, Iterable<Move> plan, IntFunction<String> names) {
        IntFunction<String> name = n -> n == TABLE ? "the table" : names.apply(n);
        TreeMap<Integer, Integer> state = puzzle.start();
        int count = 0;
        for (Move move : plan) {
            String which = "move " + ++count;
            if (!state.containsKey(move.block()) || (move.onto() != TABLE && !state.containsKey(move.onto()))) {
                return Optional.of(which + " names a block that does not exist");
            }
            which += " puts " + name.apply(move.block()) + " onto " + name.apply(move.onto());
            if (move.onto() == move.block() || state.get(move.block()).contains(move.onto())) {
                return Optional.of(which + (move.onto() == move.block() ? ", itself" : ", where it is already"));
            }
            for (int needed : List.of(move.block(), move.onto())) {
                if (!free(state, needed)) {
                    return Optional.of(which + ", but another block is on " + name.apply(needed));
                }
            }
            state = state.put(move.block(), move.onto());
        }
        for (int block : puzzle.goal().keySet()) {
            if (!puzzle.goal().get(block).equals(state.get(block))) {
                String place = name.apply(state.get(block).get());
                return Optional.of("the goal is not reached: " + name.apply(block) + " ends on " + place);
            }
        }
        return Optional.empty();
    }

    /** Counts the moves of a shortest plan. */
    public static int fewestMoves(Puzzle puzzle) {
        return new Plans(puzzle).distance(puzzle.start());
    }

    /**
     * A move that settles a block for good is always part of some shortest plan. Where there is none, some block has to
     * wait on the table, and each is tried.
     */
    private int distance(TreeMap<Integer, Integer> state) {
        Integer known = distances.get(state);
        if (known != null) {
            return known;
        }
        List<Integer> movable = state.keySet().toList().filter(block -> free(state, block) && !settled(state, block));
        List<Move> moves = movable.map(block -> new Move(block, puzzle.goal().getOrElse(block, TABLE)))
                .filter(move -> free(state, move.onto()) && settled(state, move.onto()))
                .take(1)
                .orElse(() -> movable.reject(block -> state.get(block).contains(TABLE))
                        .map(block -> new Move(block, TABLE)));
        int distance = moves.map(move -> 1 + distance(state.put(move.block(), move.onto())))
                .min()
                .getOrElse(0);
        distances.put(state, distance);
        return distance;
    }

    /** Tells whether neither a block nor anything under it ever has to move. */
    private boolean settled(TreeMap<Integer, Integer> state, int block) {
        if (block == TABLE) {
            return true;
        }
        int place = state.get(block).get();
        boolean content =
                puzzle.goal().get(block).map(goal -> goal == place).getOrElse(() -> free(puzzle.goal(), place));
        return content && settled(state, place);
    }

    private static boolean free(TreeMap<Integer, Integer> state, int place) {
        return place == TABLE || !state.containsValue(place);
    }
}
