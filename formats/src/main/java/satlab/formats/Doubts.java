package satlab.formats;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Refuses a table with no column names that could be edges, but could as well be something else. */
final class Doubts {
    private static final int SURELY_AN_INDEX = 8;

    // Shares of the words that two columns have in common.
    private static final double SOME = 0.25;
    private static final double MUCH = 0.5;

    private final Table table;
    private final int first;

    Doubts(Table table, int first) {
        this.table = table;
        this.first = first;
    }

    /** Words the refusal of a file that has two readings. */
    static BadInput between(GraphText file, int line, String one, String other) {
        return file.fault(line, "this could be " + one + ", or " + other + "; add the option that you mean");
    }

    void check() {
        if (table.all(first, row -> table.text(row, 0).contains(": ") && !hasColonAfterFirst(row))) {
            throw doubt("an adjacency list, in which a name with spaces needs double quotes (--format adjacency)");
        }
        if (table.all(first, row -> table.width(row) <= 2)) {
            if (table.all(first, row -> table.width(row) == 1 || (isFraction(row, 1) && !isFraction(row, 0)))
                    && !table.all(first, row -> table.width(row) == 1)) {
                throw doubt("nodes with their weights, which is no graph");
            }
            return;
        }
        if (table.all(first, row -> table.number(row, table.width(row) - 1) == 0)
                && !table.all(first, row -> table.number(row, 0) >= 0)) {
            throw table.file.fault(table.line(first), "this is a formula, not a graph; try satlab solve");
        }
        if (isAdjacencyList()) {
            throw doubt("an adjacency list, with a node and its neighbours on each line (--format adjacency)");
        }
        if (table.all(first, row -> table.width(row) == 3)) {
            if (isIndex() || suitsBetter(1, 0)) {
                throw doubt("edges after an index or a weight (--columns 2,3)");
            }
            if (suitsBetter(0, 1)) {
                throw doubt("edges with a weight or a label in the middle (--columns 1,3)");
            }
        }
    }

    private boolean hasColonAfterFirst(int row) {
        return table.texts(row).stream().skip(1).anyMatch(word -> word.contains(":"));
    }

    private BadInput doubt(String other) {
        return between(table.file, table.line(first), "edges in the first two columns (--format edges)", other);
    }

    /** No node starts two lines, none is twice on a line, and each starts a line. */
    private boolean isAdjacencyList() {
        BitSet heads = table.column(first, 0);
        if (heads.cardinality() < table.rows() - first) {
            return false;
        }
        return table.all(first, row -> table.cells(row).allMatch(heads::get))
                && table.all(first, row -> table.cells(row).distinct().count() == table.width(row));
    }

    /** The first column counts the rows. So it does in a path or a ring, where the second is one ahead. */
    private boolean isIndex() {
        if (!countsRows(table, first) || !couldBeEdges(1, 2)) {
            return false;
        }
        int last = table.rows() - 1;
        if (table.all(first, row -> row == last || table.number(row, 1) == table.number(row, 0) + 1)) {
            return overlap(1, 2) > MUCH;
        }
        return table.rows() - first >= SURELY_AN_INDEX || overlap(1, 2) >= SOME;
    }

    static boolean countsRows(Table table, int first) {
        long start = table.number(first, 0);
        return (start == 0 || start == 1) && table.all(first, row -> table.number(row, 0) == start + row - first);
    }

    /** Tells whether the third column is a better partner for column {@code end} than the column {@code rival} is. */
    private boolean suitsBetter(int end, int rival) {
        if (!couldBeEdges(end, 2)) {
            return false;
        }
        double shared = overlap(end, 2);
        boolean weights = !table.all(first, row -> !isFraction(row, rival));
        boolean labels = table.all(first, row -> table.isWhole(row, end) && !table.isNumber(row, rival))
                && (shared >= SOME || table.column(first, rival).cardinality() == 1);
        boolean loops = !table.all(first, row -> table.cell(row, 0) != table.cell(row, 1));
        return weights
                || labels
                || loops
                || (shared >= SOME && repeats(0, 1) && !repeats(end, 2))
                || (shared >= MUCH && shared > 2 * overlap(0, 1));
    }

    private boolean couldBeEdges(int one, int other) {
        return table.all(
                first,
                row -> table.cell(row, one) != table.cell(row, other)
                        && table.isWhole(row, one) == table.isWhole(row, other)
                        && !isFraction(row, one)
                        && !isFraction(row, other));
    }

    /** Tells whether two rows are alike in these two columns. */
    private boolean repeats(int one, int other) {
        long[] pairs = IntStream.range(first, table.rows())
                .mapToLong(row -> (long) table.cell(row, one) << 32 | table.cell(row, other))
                .sorted()
                .toArray();
        return IntStream.range(1, pairs.length).anyMatch(i -> pairs[i] == pairs[i - 1]);
    }

    /** Returns the share of two columns' words that are in both. */
    private double overlap(int one, int other) {
        BitSet both = table.column(first, one);
        BitSet either = table.column(first, other);
        int sizes = both.cardinality() + either.cardinality();
        both.and(either);
        return (double) both.cardinality() / (sizes - both.cardinality());
    }

    private boolean isFraction(int row, int column) {
        return !table.isWhole(row, column) && table.isNumber(row, column);
    }
}
