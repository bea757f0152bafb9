package satlab.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a file that are not comments, as rows of {@linkplain Words words}. */
final class Table {
    /** The most rows that may stand above the data, as titles and column names. */
    static final int MAX_HEADING = 5;

    private static final int SAMPLED_LINES = 1000;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");
    private static final Pattern ERROR_CELL = Pattern.compile("#(N/A|DIV/0!|REF!|VALUE!|NAME\\?|NUM!|NULL!)[,;\t]");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern LONE_TAB = Pattern.compile("[^,;\t]\t++[^,;]");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^\\s,;]++ ++[^\\s,;]++ ++-?\\d++,\\d++");

    final GraphText file;
    final Words words = new Words();

    private final BitSet odd = new BitSet();
    private final BitSet indented = new BitSet();
    private final StringBuilder delimiters = new StringBuilder();
    private int[] cells = new int[64];
    private int[] starts = new int[64];
    private int[] lines = new int[64];
    private int rows;

    /** How many rows so far have a name with a space in it. */
    private int spaced;

    Table(GraphText file) {
        this.file = file;
        String marks = delimiters(file.text());
        Comments comments = new Comments(file);
        file.forEachLine((whole, line) -> {
            String text = whole.strip();
            if (text.startsWith("#") && ERROR_CELL.matcher(text).lookingAt()) {
                throw file.fault(line, "a spreadsheet's error stands where a node should: " + Cursor.quote(text));
            }
            if (isComment(text)) {
                comments.skipped(line, text);
            } else if (!text.isEmpty()) {
                for (Row row : Row.parse(file, line, text, marks)) {
                    indented.set(rows, Character.isWhitespace(whole.charAt(0)));
                    add(withWholeName(row, text), line);
                }
            }
        });
        comments.doubt(words);
        dropTotal();
    }

    /** Among names with spaces, a line such as {@code San Remo} is one node and no edge. */
    private Row withWholeName(Row row, String text) {
        if (row.delimiter() != ' ') {
            spaced += text.indexOf(' ') > 0 && row.fields().stream().anyMatch(field -> field.contains(" ")) ? 1 : 0;
            return row;
        }
        if (spaced == 0
                || !text.equals(String.join(" ", row.fields()))
                || row.fields().size() == 1) {
            return row;
        }
        int known = words.size();
        return words.id(text) < known
                ? new Row(List.of(text), ' ', false)
                : new Row(row.fields(), ' ', row.odd() || (spaced > 1 && 2 * spaced > rows));
    }

    /** A spreadsheet's last row may add up the columns. */
    private void dropTotal() {
        int last = rows - 1;
        if (last > 0
                && TOTAL.matcher(text(last, 0)).matches()
                && IntStream.range(1, width(last))
                        .allMatch(column -> isNumber(last, column) || words.isEmpty(cell(last, column)))
                && Arrays.stream(cells, 0, starts[last]).noneMatch(word -> word == cell(last, 0))) {
            file.warn(line(last), "took " + file.quote(line(last)) + " for a total, not an edge");
            rows--;
        }
    }

    static boolean isComment(String line) {
        return line.startsWith("#")
                || line.startsWith("%")
                || line.startsWith("//")
                || line.startsWith("```")
                || (line.length() == "sep=;".length() && line.regionMatches(true, 0, "sep=", 0, 4));
    }

    /** Orders the delimiters by how many lines hold them. A comma loses a tie, since it may be a decimal one. */
    private static String delimiters(String text) {
        List<String> sample = text.lines()
                .map(String::strip)
                .filter(line -> !isComment(line))
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("x"))
                .toList();
        List<String> commas = sample.stream().filter(line -> line.contains(",")).toList();
        long semicolons = sample.stream().filter(line -> line.contains(";")).count();
        long tabs = sample.stream().filter(LONE_TAB.asPredicate()).count();
        if (!commas.isEmpty() && semicolons == 0 && commas.stream().allMatch(DECIMAL_COMMA.asMatchPredicate())) {
            return "\t";
        }
        String marks = commas.size() > semicolons ? ",;" : ";,";
        return tabs > 0 && tabs >= Math.max(commas.size(), semicolons) ? "\t" + marks : marks + "\t";
    }

    private void add(Row row, int line) {
        int end = starts[rows];
        if (end + row.fields().size() > cells.length) {
            cells = Arrays.copyOf(cells, 2 * (end + row.fields().size()));
        }
        if (rows + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            lines = Arrays.copyOf(lines, starts.length);
        }
        for (String field : row.fields()) {
            cells[end++] = words.id(field);
        }
        odd.set(rows, row.odd());
        delimiters.append(row.delimiter());
        lines[rows] = line;
        starts[++rows] = end;
    }

    int rows() {
        return rows;
    }

    int line(int row) {
        return lines[row];
    }

    int width(int row) {
        return starts[row + 1] - starts[row];
    }

    /** Returns the id of a word. */
    int cell(int row, int column) {
        return cells[starts[row] + column];
    }

    IntStream cells(int row) {
        return Arrays.stream(cells, starts[row], starts[row + 1]);
    }

    String text(int row, int column) {
        return words.text(cell(row, column));
    }

    List<String> texts(int row) {
        return cells(row).mapToObj(words::text).toList();
    }

    /** Returns a whole number, or {@link Words#NONE}. */
    long number(int row, int column) {
        return words.number(cell(row, column));
    }

    boolean isWhole(int row, int column) {
        return number(row, column) != Words.NONE;
    }

    /** Tells whether a cell is a number of any kind. */
    boolean isNumber(int row, int column) {
        return isWhole(row, column) || DECIMAL.matcher(text(row, column)).matches();
    }

    /** Tells whether the cells that would be the ends of an edge are whole numbers. */
    boolean isNumeric(int row) {
        return isWhole(row, 0) && (width(row) == 1 || isWhole(row, 1));
    }

    char delimiter(int row) {
        return delimiters.charAt(row);
    }

    boolean isOdd(int row) {
        return odd.get(row);
    }

    boolean isIndented(int row) {
        return indented.get(row);
    }

    boolean isSame(int row, int other) {
        return Arrays.equals(cells, starts[row], starts[row + 1], cells, starts[other], starts[other + 1]);
    }

    /** Tells whether a cell's word is also in a later row, other than a copy of its own. */
    boolean recurs(int row, int column) {
        int word = cell(row, column);
        for (int other = row + 1, i = starts[other]; other < rows; other++) {
            boolean found = false;
            for (; i < starts[other + 1]; i++) {
                found |= cells[i] == word;
            }
            if (found && !isSame(row, other)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether every row from {@code first} on passes a test. */
    boolean all(int first, IntPredicate test) {
        for (int row = first; row < rows; row++) {
            if (!test.test(row)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the words of a column, from a row on. */
    BitSet column(int first, int column) {
        BitSet found = new BitSet();
        for (int row = first; row < rows; row++) {
            if (column < width(row)) {
                found.set(cell(row, column));
            }
        }
        return found;
    }

    void warnOfTitle(int row) {
        file.warn(line(row), "took " + file.quote(line(row)) + " for a title, not an edge");
    }
}
