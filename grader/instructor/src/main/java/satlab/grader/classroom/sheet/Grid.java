package satlab.grader.classroom.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.collect.CodePages;

/** The cells of a file, under each separator that it might use. Which one it does use shows in its header. */
public final class Grid {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MOST_TITLE_ROWS = 50;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private final String file;
    private final List<List<Row>> readings = new ArrayList<>();
    private Optional<BadInput> fault = Optional.empty();

    /** Recognises the header of one kind of sheet. */
    public interface Header {
        /** Returns more for a likelier header, and 0 for a row that is none. {@code next} is the row below. */
        int likeness(Row row, Row next);
    }

    private Grid(String file) {
        this.file = file;
    }

    /** Reads CSV, .xlsx or .ods. {@code names} are some that it may hold, by which a legacy code page is told. */
    public static Grid read(Path file, List<String> names, Consumer<String> warn) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            if (head.equals("\320\317\021\340")) {
                throw new IOException("this is an old .xls workbook; save it as CSV, .xlsx or .ods");
            }
            Grid grid = new Grid(file.toString());
            if (head.equals("PK\3\4")) {
                grid.add(Workbook.rows(bytes));
            } else {
                grid.split(grid.decode(bytes, names, warn));
            }
            return grid;
        } catch (IOException e) {
            throw new BadInput(file + ": " + Text.reason(e));
        }
    }

    /** Returns the table under the likeliest header; of equally likely ones, the widest and then the first. */
    public Optional<Sheet> table(Header header) {
        List<Row> best = List.of();
        long bestRank = 0;
        for (List<Row> rows : readings) {
            for (int top = 0; top < Math.min(rows.size(), MOST_TITLE_ROWS); top++) {
                Row next = top + 1 < rows.size() ? rows.get(top + 1) : new Row(0, List.of(), false);
                long likeness = header.likeness(rows.get(top), next);
                long rank = likeness * Integer.MAX_VALUE + filled(rows.get(top)).size();
                if (likeness > 0 && rank > bestRank) {
                    bestRank = rank;
                    best = rows.subList(top, rows.size());
                }
            }
        }
        if (best.isEmpty() && fault.isPresent()) {
            throw fault.get();
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(sheet(best.get(0), best.subList(1, best.size())));
    }

    private Sheet sheet(Row header, List<Row> below) {
        List<Integer> named = filled(header);
        int last = named.get(named.size() - 1);
        List<String> titles = named.stream().map(header::get).toList();
        return new Sheet(
                file,
                titles,
                below.stream()
                        .map(row -> new Row(
                                row.line(),
                                named.stream().map(row::get).toList(),
                                filled(row).stream().anyMatch(column -> column > last)))
                        // Joined exports repeat their header.
                        .filter(row -> !row.cells().equals(titles))
                        .toList());
    }

    private static List<Integer> filled(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !row.get(column).isEmpty())
                .boxed()
                .toList();
    }

    private String decode(byte[] bytes, List<String> names, Consumer<String> warn) {
        if (!Text.charset(bytes).equals(UTF_8) || CodePages.isUtf8(bytes)) {
            return Text.decode(bytes);
        }
        Charset page = Stream.of("windows-1252", "windows-1250", "windows-1251")
                .map(Charset::forName)
                .min(Comparator.comparingLong(candidate -> {
                    String text = new String(bytes, candidate);
                    return CodePages.oddities(text)
                            - names.stream().filter(text::contains).count();
                }))
                .orElseThrow();
        warn.accept(file + " is not in UTF-8, and was read as " + page + "; if its accents come out wrong, save it"
                + " as CSV UTF-8");
        return Text.decode(new String(bytes, page).getBytes(UTF_8));
    }

    private void split(String saved) throws IOException {
        // DOS ended a file with Ctrl-Z.
        String text = saved.replace("\032", "");
        List<Character> present = SEPARATORS.stream()
                .filter(separator -> text.indexOf(separator) >= 0)
                .sorted(Comparator.comparingLong(
                        separator -> -text.chars().filter(c -> c == separator).count()))
                .toList();
        // A list of names such as "Pop, Ana" has no separator. That reading is tried first, so it wins a tie.
        for (char separator : Stream.concat(Stream.of('\0'), present.stream()).toList()) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(separator != '\t')
                    .setIgnoreEmptyLines(false)
                    .get();
            List<Row> rows = new ArrayList<>();
            long line = 1;
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord cells : parser) {
                    rows.add(new Row(line, cells.toList(), false));
                    line = parser.getCurrentLineNumber() + 1;
                }
                add(rows);
            } catch (UncheckedIOException e) {
                if (fault.isEmpty() && (separator != '\0' || present.isEmpty())) {
                    fault = Optional.of(new BadInput(file, line, "its quotation marks do not pair up"));
                }
            }
        }
    }

    private void add(List<Row> saved) {
        readings.add(saved.stream()
                .map(row -> new Row(
                        row.line(), row.cells().stream().map(Grid::clean).toList(), false))
                .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList());
    }

    private static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
