package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.CodePages;

/**
 * The cells of a Moodle worksheet, however it was saved: without titles, empty rows and padding.
 *
 * @param rows each as wide as the header
 * @param identifier the column of cells such as {@code Participant 4711}
 */
record Sheet(List<String> header, List<List<String>> rows, int identifier) {
    /** A word in any language, then a number. */
    static final Pattern IDENTIFIER = Pattern.compile("(?s)(\\D*[\\p{L}?]\\D*?)(\\d+)");

    private static final int MAX_BYTES = 16 << 20;
    private static final int LEAST_COLUMNS = 3;
    private static final Pattern PADDING = Pattern.compile("^[\\s\\p{Z}\\uFEFF\\u200B]+|[\\s\\p{Z}\\u200B]+$");

    /** {@code names} are those that it is likely to hold, by which a legacy code page is told. */
    static Sheet read(Path file, List<String> names, Consumer<String> warn) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            if (head.equals("\320\317\021\340")) {
                throw new IOException("this is an old .xls workbook; save it as CSV, .xlsx or .ods");
            }
            Optional<Sheet> sheet =
                    head.equals("PK\3\4") ? find(Workbook.rows(bytes)) : split(decode(bytes, names, file, warn));
            return sheet.orElseThrow(() -> new IOException("not a Moodle grading worksheet: there is no header"
                    + " with rows such as \"Participant 4711\" under it"));
        } catch (IOException e) {
            throw new BadInput(file + ": " + Text.reason(e));
        }
    }

    private static String decode(byte[] bytes, List<String> names, Path file, Consumer<String> warn) {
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
        warn.accept(file + " is not in UTF-8, and was read as " + page + "; if its accents come out wrong, use the"
                + " file as Moodle gave it");
        return Text.decode(new String(bytes, page).getBytes(UTF_8));
    }

    /** Tries each separator, and keeps the one that gives the widest table. */
    private static Optional<Sheet> split(String text) throws IOException {
        List<Sheet> readings = new ArrayList<>();
        IOException fault = null;
        char likeliest = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        separator -> text.chars().filter(c -> c == separator).count()))
                .orElseThrow();
        for (char separator : List.of(',', ';', '\t', '|')) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(separator != '\t')
                    .get();
            try (CSVParser parser = CSVParser.parse(text, format)) {
                find(parser.stream().map(record -> record.toList()).toList()).ifPresent(readings::add);
            } catch (UncheckedIOException e) {
                fault = separator == likeliest ? e.getCause() : fault;
            }
        }
        if (readings.isEmpty() && fault != null) {
            throw new IOException("its quotation marks do not pair up: " + fault.getMessage(), fault);
        }
        return readings.stream()
                .max(Comparator.comparingInt(sheet -> sheet.header().size()));
    }

    /** The header is the first row with a plain word above an identifier. */
    private static Optional<Sheet> find(List<List<String>> saved) {
        List<List<String>> rows = saved.stream()
                .map(row -> row.stream()
                        .map(cell -> PADDING.matcher(cell).replaceAll(""))
                        .toList())
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        for (int top = 0; top + 1 < rows.size(); top++) {
            List<String> header = rows.get(top);
            List<String> first = rows.get(top + 1);
            List<Integer> named = IntStream.range(0, header.size())
                    .filter(column -> !header.get(column).isEmpty())
                    .boxed()
                    .toList();
            Optional<Integer> identifier = named.stream()
                    .filter(column -> header.get(column).matches("\\D+")
                            && IDENTIFIER.matcher(cell(first, column)).matches())
                    .min(Comparator.comparing(column -> !header.get(column).equalsIgnoreCase("Identifier")));
            if (named.size() >= LEAST_COLUMNS && identifier.isPresent()) {
                return Optional.of(new Sheet(
                        pick(header, named),
                        rows.stream()
                                .skip(top + 1L)
                                .map(row -> pick(row, named))
                                .toList(),
                        named.indexOf(identifier.get())));
            }
        }
        return Optional.empty();
    }

    private static List<String> pick(List<String> row, List<Integer> columns) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
