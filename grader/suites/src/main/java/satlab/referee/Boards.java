package satlab.referee;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The rules of the queens puzzle. */
@API(status = API.Status.INTERNAL)
public final class Boards {
    private Boards() {}

    public static boolean solvable(int n) {
        return n != 2 && n != 3;
    }

    /** Says what is wrong with a board that is given as the column of each row's queen. */
    public static Optional<String> fault(int n, List<Integer> columns) {
        if (columns.size() != n) {
            return Optional.of("the board has " + columns.size() + " queens, not " + n);
        }
        for (int row = 0; row < n; row++) {
            int column = columns.get(row);
            if (column < 0 || column >= n) {
                return Optional.of("row " + row + " has column " + column + "; columns go from 0 to " + (n - 1));
            }
            for (int above = 0; above < row; above++) {
                int apart = Math.abs(column - columns.get(above));
                if (apart == 0 || apart == row - above) {
                    String line = apart == 0 ? "a column" : "a diagonal";
                    return Optional.of("the queens of rows " + above + " and " + row + " share " + line);
                }
            }
        }
        return Optional.empty();
    }
}
