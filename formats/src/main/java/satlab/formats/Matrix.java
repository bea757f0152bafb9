package satlab.formats;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A square of numbers at the end of a table, which may be an adjacency matrix.
 *
 * @param titles how many rows at the top are no part of it
 * @param top the row of its first numbers
 * @param left the column of its first numbers: 1 if the rows have labels
 * @param labelled whether the rows and columns have the same labels
 */
record Matrix(Table table, int titles, int top, int left, List<String> names, boolean labelled) {
    static Optional<Matrix> find(Table table) {
        for (int titles = 0; titles < Math.min(table.rows(), Table.MAX_HEADING); titles++) {
            for (int above = 0; above < 2 && titles + above < table.rows(); above++) {
                for (int left = 0; left < 2; left++) {
                    Optional<Matrix> found = at(table, titles, titles + above, left);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
            if (table.isNumber(titles, table.width(titles) - 1) && table.recurs(titles, 0)) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<Matrix> at(Table table, int titles, int top, int left) {
        int size = table.rows() - top;
        if (top > titles && left == 1) {
            return withBothLabels(table, titles, size);
        }
        if (!table.all(top, row -> table.width(row) == left + size && isNumbers(table, row, left))
                || table.words.isEmpty(table.cell(top, 0))) {
            return Optional.empty();
        }
        List<String> names = GraphText.numbered(1, size);
        if (left == 1) {
            names = labels(table, top);
        } else if (top > titles && (table.width(titles) > 2 || table.number(titles, 0) != size)) {
            names = table.texts(titles);
        }
        return Optional.of(new Matrix(table, titles, top, left, names, false)).filter(Matrix::hasGoodNames);
    }

    private static Optional<Matrix> withBothLabels(Table table, int header, int size) {
        int corner = table.width(header) - size;
        if (corner < 0 || corner > 1) {
            return Optional.empty();
        }
        List<String> names = labels(table, header + 1);
        // A spreadsheet may leave the zeros blank, and those at the end of a row have been dropped.
        boolean fits = names.equals(table.texts(header).subList(corner, corner + size))
                && table.all(
                        header + 1,
                        row -> table.width(row) == size + 1
                                || (table.width(row) <= size && !Character.isWhitespace(table.delimiter(header))))
                && table.all(header + 1, row -> isNumbers(table, row, 1))
                && !table.all(header + 1, row -> table.width(row) == 1);
        boolean labelled = corner == 0 || !table.isNumber(header, 0);
        return Optional.of(new Matrix(table, header, header + 1, 1, names, labelled))
                .filter(matrix -> fits && size > 1 && matrix.hasGoodNames());
    }

    private static List<String> labels(Table table, int top) {
        return IntStream.range(top, table.rows())
                .mapToObj(row -> table.text(row, 0))
                .toList();
    }

    private static boolean isNumbers(Table table, int row, int left) {
        return IntStream.range(left, table.width(row))
                .allMatch(column -> table.isNumber(row, column) || table.words.isEmpty(table.cell(row, column)));
    }

    private boolean hasGoodNames() {
        return names.size() == table.rows() - top
                && !names.contains("")
                && names.stream().distinct().count() == names.size();
    }

    /** Tells whether it can be nothing else. */
    boolean isCertain() {
        boolean symmetric = size() > 2 && all((a, b) -> entry(a, b) == entry(b, a));
        return labelled ? hasNoLoop() || symmetric : hasNoLoop() && symmetric;
    }

    /** Tells whether it would make a strange list of edges. */
    boolean isLikely() {
        if (size() <= 2) {
            return size() == 2 && top == 0 && left == 0 && hasNoLoop() && (entry(0, 1) == 0 || entry(1, 0) == 0);
        }
        return labelled || hasNoLoop() || isPlain();
    }

    NamedGraph graph() {
        IntStream.range(0, titles).forEach(table::warnOfTitle);
        if (!isPlain()) {
            table.file.warn(table.line(top), "read as an adjacency matrix, in which every entry but 0 is an edge");
        }
        IntStream.Builder ends = IntStream.builder();
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < size(); to++) {
                if (entry(from, to) != 0) {
                    ends.add(from).add(to);
                }
            }
        }
        return new NamedGraph(names, ends.build().toArray());
    }

    private int size() {
        return names.size();
    }

    private boolean hasNoLoop() {
        return IntStream.range(0, size()).allMatch(node -> entry(node, node) == 0);
    }

    private boolean isPlain() {
        return all((a, b) -> entry(a, b) == 0 || entry(a, b) == 1);
    }

    private boolean all(EntryTest test) {
        return IntStream.range(0, size())
                .allMatch(a -> IntStream.range(0, size()).allMatch(b -> test.holds(a, b)));
    }

    private double entry(int from, int to) {
        int row = top + from;
        int column = left + to;
        if (column >= table.width(row) || table.words.isEmpty(table.cell(row, column))) {
            return 0;
        }
        return table.isWhole(row, column)
                ? (double) table.number(row, column)
                : Double.parseDouble(table.text(row, column).replace(',', '.'));
    }

    private interface EntryTest {
        boolean holds(int from, int to);
    }
}
