package satlab.suites.electives;

import java.util.Optional;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import satlab.problems.Move;
import satlab.problems.Puzzle;

/**
 * The rules of the blocks world.
 *
 * @deprecated use {@link satlab.referee.Plans}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Plans {
    private Plans() {}

    public static Optional<String> fault(Puzzle puzzle, Iterable<Move> plan, IntFunction<String> names) {
        return satlab.referee.Plans.fault(puzzle, plan, names);
    }

    public static int fewestMoves(Puzzle puzzle) {
        return satlab.referee.Plans.fewestMoves(puzzle);
    }
}
