package satlab.suites.electives;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The rules of the queens puzzle.
 *
 * @deprecated use {@link satlab.referee.Boards}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Boards {
    private Boards() {}

    public static boolean solvable(int n) {
        return satlab.referee.Boards.solvable(n);
    }

    public static Optional<String> fault(int n, List<Integer> columns) {
        return satlab.referee.Boards.fault(n, columns);
    }
}
