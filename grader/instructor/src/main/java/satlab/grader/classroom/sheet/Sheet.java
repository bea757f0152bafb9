package satlab.grader.classroom.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;

/**
 * A table, without the titles, empty rows and padding that it was saved with.
 *
 * @param file what messages call it
 * @param rows each as wide as the header
 * @param positions where each column is in the file, from 0
 */
@API(status = API.Status.MAINTAINED)
public record Sheet(String file, List<String> header, List<Row> rows, List<Integer> positions) {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_:*-]+");
    private static final Pattern SHORTENED = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d+");
    private static final int LETTERS = 26;

    /** Makes a table that starts in the first column and has no gaps. */
    public Sheet(String file, List<String> header, List<Row> rows) {
        this(file, header, rows, IntStream.range(0, header.size()).boxed().toList());
    }

    /**
     * The cells of one row.
     *
     * @param line where it starts in the file, from 1
     * @param spills whether it went on past the header's last column
     * @param kinds of each cell
     */
    public record Row(long line, List<String> cells, boolean spills, List<Cell.Kind> kinds) {
        /** Makes a row of CSV, whose types show in its text. */
        public Row(long line, List<String> cells, boolean spills) {
            this(
                    line,
                    cells,
                    spills,
                    cells.stream().map(Cell::of).map(Cell::kind).toList());
        }

        static Row of(long line, List<Cell> cells, boolean spills) {
            return new Row(
                    line,
                    cells.stream().map(Cell::text).toList(),
                    spills,
                    cells.stream().map(Cell::kind).toList());
        }

        Cell cell(int column) {
            return column < cells.size() ? new Cell(kinds.get(column), cells.get(column)) : Cell.EMPTY;
        }

        /** Returns a cell, or an empty text if the row stops short of it. */
        public String get(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** Returns a cell, or an empty text if the sheet has no such column. */
        public String get(Optional<Integer> column) {
            return column.map(this::get).orElse("");
        }
    }

    /** Spells a header's cell in one way, so that {@code Full_Name:} is {@code full name}. */
    public static String title(String cell) {
        String narrow = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace("(", " (");
        return GAPS.matcher(narrow.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }

    /** Returns the column that has the earliest of these {@linkplain #title titles}. */
    public Optional<Integer> column(List<String> titles) {
        return columns(titles).stream().findFirst();
    }

    public Optional<Integer> column(String title) {
        return column(List.of(title));
    }

    /** Returns every column that has one of these titles, in their order. */
    public List<Integer> columns(List<String> titles) {
        return titles.stream()
                .flatMap(wanted -> IntStream.range(0, header.size())
                        .filter(column -> title(header.get(column)).equals(wanted))
                        .boxed())
                .toList();
    }

    public Cell cell(Row row, int column) {
        return row.cell(column);
    }

    /** Returns an empty cell if the sheet has no such column. */
    public Cell cell(Row row, Optional<Integer> column) {
        return column.map(row::cell).orElse(Cell.EMPTY);
    }

    /** Returns a plain number, and refuses anything else: 10% is not 0.1 points, nor is a date 46,244. */
    public double number(Row row, int column) {
        Cell cell = row.cell(column);
        OptionalDouble value = cell.kind() == Cell.Kind.NUMBER ? Numbers.read(cell.text()) : OptionalDouble.empty();
        boolean styled = cell.kind() == Cell.Kind.PERCENT || cell.kind() == Cell.Kind.DATE;
        return value.orElseThrow(() -> fault(
                row,
                column,
                "it must be a plain number" + (styled ? ", so clear the cell's format and type it again" : "")));
    }

    public double number(Row row, Optional<Integer> column) {
        return number(row, column.orElseThrow());
    }

    /** Returns a cell's text, without the apostrophe that {@link Csv} adds, and refuses an error. */
    public String text(Row row, int column) {
        if (row.cell(column).kind() == Cell.Kind.ERROR) {
            throw fault(row, column, "mend its formula and save the sheet again, or type the value in");
        }
        return Csv.unguarded(row.get(column));
    }

    public String text(Row row, Optional<Integer> column) {
        return column.map(at -> text(row, at)).orElse("");
    }

    /** Returns what says who a student is, and refuses it if a spreadsheet has made something else of it. */
    public String key(Row row, int column) {
        Cell cell = row.cell(column);
        String cure = "; format the column as text, and take it from its source again";
        if (SHORTENED.matcher(cell.text()).matches()) {
            throw fault(row, column, "a spreadsheet has shortened it, and its last digits are lost" + cure);
        }
        if (cell.kind() == Cell.Kind.DATE || cell.kind() == Cell.Kind.PERCENT) {
            throw fault(row, column, "it must say who a student is" + cure);
        }
        return text(row, column);
    }

    public String key(Row row, Optional<Integer> column) {
        return column.map(at -> key(row, at)).orElse("");
    }

    /** Refuses a row whose cells may have slipped: {@code 1,5} without quotation marks would be read as 1. */
    public void checkWidth(Row row) {
        if (row.spills()) {
            throw fault(row, "this row has more cells than the header; put quotation marks around a cell with a comma");
        }
    }

    /** Names a cell as a spreadsheet does, and says what is in it. */
    public BadInput fault(Row row, int column, String problem) {
        StringBuilder letters = new StringBuilder();
        for (int rest = positions.get(column); rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return fault(
                row,
                "cell " + letters + row.line() + " (" + header.get(column) + ") holds "
                        + row.cell(column).described() + ": " + problem);
    }

    public BadInput fault(Row row, Optional<Integer> column, String problem) {
        return column.map(at -> fault(row, at, problem)).orElseGet(() -> fault(row, problem));
    }

    public BadInput fault(Row row, String problem) {
        return new BadInput(file, row.line(), problem.replaceAll("\\R", "\\\\n"));
    }
}
