package satlab.grader.classroom.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import satlab.formats.BadInput;

/**
 * A table, without the titles, empty rows and padding that it was saved with.
 *
 * @param file what messages call it
 * @param rows each as wide as the header
 */
public record Sheet(String file, List<String> header, List<Row> rows) {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_:*-]+");

    /**
     * The cells of one row.
     *
     * @param line where it starts in the file, from 1
     * @param spills whether it went on past the header's last column
     */
    public record Row(long line, List<String> cells, boolean spills) {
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
        return GAPS.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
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

    /** Refuses a row whose cells may have slipped: {@code 1,5} without quotation marks would be read as 1. */
    public void checkWidth(Row row) {
        if (row.spills()) {
            throw fault(row, "this row has more cells than the header; put quotation marks around a cell with a comma");
        }
    }

    public BadInput fault(Row row, String problem) {
        return new BadInput(file, row.line(), problem.replaceAll("\\R", "\\\\n"));
    }
}
