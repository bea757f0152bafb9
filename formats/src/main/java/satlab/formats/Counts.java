package satlab.formats;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The numbers above a list of edges: {@code NODES EDGES} on one line or two, {@code NODES} alone, {@code EDGES NODES},
 * or {@code NODES NODES EDGES} as for a sparse matrix.
 *
 * @param rows how many rows they take
 */
record Counts(int rows, long nodes) {
    /** Returns the counts, if the row is numbers that agree with the edges below it. */
    static Optional<Counts> agreeing(Table table, int row) {
        int width = table.width(row);
        if (width > 3 || table.cells(row).anyMatch(word -> table.words.number(word) < 0)) {
            return Optional.empty();
        }
        long first = table.number(row, 0);
        long below = (long) table.rows() - row - 1;
        Counts counts = null;
        if (width == 1) {
            boolean two = below > 0 && table.width(row + 1) == 1 && isEdges(table.number(row + 1, 0), below - 1);
            counts = new Counts(two ? 2 : 1, first);
        } else if (isEdges(table.number(row, width == 3 && table.number(row, 1) == first ? 2 : 1), below)) {
            counts = new Counts(1, first);
        } else if (width == 2 && first == below && first >= table.number(row, 1)) {
            counts = new Counts(1, table.number(row, 1));
        }
        return Optional.ofNullable(counts).filter(found -> found.fit(table, row + found.rows));
    }

    /** Files that list each edge in both directions may count it once. */
    private static boolean isEdges(long count, long rows) {
        return count == rows || (count > 2 && count * 2 == rows);
    }

    private boolean fit(Table table, int first) {
        if (first >= table.rows() || !table.all(first, row -> table.width(row) > 1)) {
            return false;
        }
        if (!table.all(first, table::isNumeric)) {
            return table.all(first, row -> !table.isWhole(row, 0));
        }
        long lowest = lowest(table, first);
        return table.all(
                first,
                row -> IntStream.range(0, 2)
                        .mapToLong(column -> table.number(row, column) - lowest)
                        .allMatch(node -> node >= 0 && node < nodes));
    }

    /** Nodes are numbered from 1, unless one of them is 0. */
    static int lowest(Table table, int first) {
        return table.all(first, row -> table.number(row, 0) != 0 && (table.width(row) < 2 || table.number(row, 1) != 0))
                ? 1
                : 0;
    }
}
