package satlab.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What stands above the edges of a table.
 *
 * @param rows how many rows that is
 * @param names the row of column names, if there is one
 * @param columns where the ends are, if the names or the user say so
 * @param slipped whether the names may each belong one column further right, after an index that has no name
 */
record Heading(int rows, Optional<Integer> names, Optional<Columns> columns, boolean slipped) {
    static final String CHOOSE = "name the two that hold the ends of an edge, as in --columns 1,2";

    private static final int MAX_TITLE_WORDS = 30;
    private static final Pattern UNIT = Pattern.compile("[-=]*+|\\(.*\\)|\\[.*\\]");

    /** Finds the heading. {@code chosen} is empty, or the user's two columns, each a name or a number from 1. */
    static Heading of(Table table, List<String> chosen) {
        if (chosen.isEmpty()) {
            return find(table);
        }
        if (chosen.stream().allMatch(column -> column.matches("[1-9]\\d{0,5}"))) {
            Heading found = find(table);
            Columns columns = new Columns(Integer.parseInt(chosen.get(0)) - 1, Integer.parseInt(chosen.get(1)) - 1);
            return new Heading(found.rows, found.names, Optional.of(columns), false);
        }
        for (int row = 0; row < Math.min(table.rows(), Table.MAX_HEADING + 1); row++) {
            int from = indexOf(table.texts(row), chosen.get(0));
            int to = indexOf(table.texts(row), chosen.get(1));
            if (from >= 0 && to >= 0) {
                return named(table, row, new Columns(from, to));
            }
        }
        throw new BadInput(
                table.file.name() + ": no line at the top names the columns " + String.join(" and ", chosen));
    }

    private static Heading find(Table table) {
        for (int row = 0; row < Math.min(table.rows(), Table.MAX_HEADING + 1); row++) {
            Optional<Columns> ends = ends(table, row);
            if (ends.isPresent()) {
                return named(table, row, ends.get());
            }
            if (hasOtherNames(table, row)) {
                int[] left = Columns.notExtra(table.texts(row));
                Optional<Columns> two =
                        Optional.of(left).filter(l -> l.length == 2).map(l -> new Columns(l[0], l[1]));
                return new Heading(row + 1, Optional.of(row), two, false);
            }
            if (row + 1 < table.rows() && isEdge(table, row)) {
                break;
            }
        }
        int titles = titles(table);
        return new Heading(
                titles, Optional.empty(), titles < table.rows() ? inComment(table, titles) : Optional.empty(), false);
    }

    /** R and pandas give no name to the index, so in a table parted by blanks their header is one short. */
    private static Heading named(Table table, int row, Columns ends) {
        boolean oneShort = row + 1 < table.rows() && table.width(row + 1) == table.width(row) + 1;
        boolean shifted = oneShort
                && table.isIndented(row)
                && Character.isWhitespace(table.delimiter(row))
                && !table.isIndented(table.rows() - 1);
        Columns columns = shifted ? new Columns(ends.from() + 1, ends.to() + 1) : ends;
        boolean slipped = oneShort && !shifted && Doubts.countsRows(table, row + 1);
        int rows = row + (isUnits(table, row + 1, columns) ? 2 : 1);
        return new Heading(rows, Optional.of(row), Optional.of(columns), slipped);
    }

    /** Units, or a rule of dashes, may stand under the names. */
    private static boolean isUnits(Table table, int row, Columns ends) {
        return row + 1 < table.rows()
                && table.width(row) > Math.max(ends.from(), ends.to())
                && IntStream.of(ends.from(), ends.to())
                        .allMatch(column ->
                                UNIT.matcher(table.text(row, column)).matches() && !table.recurs(row, column));
    }

    /** Words that look like column names but recur are nodes: a list may well start with "node1 node2". */
    private static Optional<Columns> ends(Table table, int row) {
        boolean fits =
                table.delimiter(row) != ' ' || row + 1 == table.rows() || table.width(row) <= table.width(row + 1);
        if (!fits || table.isNumeric(row)) {
            return Optional.empty();
        }
        List<String> names = table.texts(row);
        return Columns.named(names)
                .or(() -> Columns.numbered(names).filter(ends -> !hasSiblings(table, row, ends)))
                .filter(ends -> !table.recurs(row, ends.from()) && !table.recurs(row, ends.to()));
    }

    private static boolean hasSiblings(Table table, int row, Columns ends) {
        String stem = Columns.stem(table.text(row, ends.from()));
        return row + 1 < table.rows()
                && table.texts(row + 1).stream()
                        .anyMatch(word -> Columns.stem(word).startsWith(stem));
    }

    /** Tells whether a row names its columns, though with no names that we know for the two ends. */
    private static boolean hasOtherNames(Table table, int row) {
        int width = table.width(row);
        if (width < 2 || row + 1 == table.rows() || width != table.width(row + 1)) {
            return false;
        }
        if (IntStream.range(0, width).anyMatch(column -> table.isNumber(row, column))) {
            // pandas numbers the columns that have no names, and leaves a blank above the index.
            return table.words.isEmpty(table.cell(row, 0))
                    ? width > 2 && table.number(row, 1) == 0
                    : IntStream.range(0, width).allMatch(column -> table.number(row, column) == column)
                            && table.all(row + 1, other -> isNamedEdge(table, other));
        }
        int extras = width - Columns.notExtra(table.texts(row)).length;
        boolean evident = width == 2
                ? extras == 2
                : extras > 0 || IntStream.range(0, width).anyMatch(column -> table.isNumber(row + 1, column));
        return evident && !table.recurs(row, 0) && !table.recurs(row, 1);
    }

    private static boolean isNamedEdge(Table table, int row) {
        return table.width(row) > 1 && !table.isNumber(row, 0) && !table.isNumber(row, 1);
    }

    private static boolean isEdge(Table table, int row) {
        return table.width(row) > 1
                && table.width(row) == table.width(row + 1)
                && table.delimiter(row) == table.delimiter(row + 1)
                && (table.isNumeric(row) || table.recurs(row, 0));
    }

    /** Counts the rows at the top that have another shape than all below them. */
    private static int titles(Table table) {
        int most = Math.min(Table.MAX_HEADING, table.rows() - 1);
        int worded = 0;
        while (worded < most && isWords(table, worded)) {
            worded++;
        }
        if (worded > 0 && table.all(worded, table::isNumeric)) {
            return worded;
        }
        int titles = 0;
        while (titles < most && isUnlike(table, titles, table.rows() - 1)) {
            titles++;
        }
        return titles;
    }

    private static boolean isWords(Table table, int row) {
        return (table.width(row) > 2 || table.isOdd(row))
                ? !table.isNumeric(row) && !isAllNumbers(table, row) && !table.recurs(row, 0)
                : table.cells(row).allMatch(word -> table.words.number(word) == Words.NONE);
    }

    private static boolean isAllNumbers(Table table, int row) {
        return IntStream.range(0, table.width(row)).allMatch(column -> table.isNumber(row, column));
    }

    private static boolean isUnlike(Table table, int row, int edge) {
        int width = table.width(row);
        if (width < 2 || table.width(edge) < 2 || table.delimiter(row) != ' ' || table.isNumeric(row)) {
            return false;
        }
        if (table.delimiter(edge) != ' ') {
            return !table.recurs(row, 0);
        }
        return width != table.width(edge)
                && width <= MAX_TITLE_WORDS
                && !table.isNumber(row, width - 1)
                && IntStream.range(0, width).noneMatch(column -> table.recurs(row, column));
    }

    /** SNAP and NumPy name the columns in the last comment above the data. */
    private static Optional<Columns> inComment(Table table, int first) {
        return table.file
                .text()
                .lines()
                .limit(table.line(first) - 1)
                .map(String::strip)
                .filter(Table::isComment)
                .reduce((earlier, later) -> later)
                .map(comment -> Arrays.asList(comment.substring(1).strip().split("[\\s,;]++")))
                .filter(names -> names.size() == table.width(first))
                .flatMap(Columns::named);
    }

    private static int indexOf(List<String> names, String name) {
        return IntStream.range(0, names.size())
                .filter(column -> names.get(column).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElse(-1);
    }
}
