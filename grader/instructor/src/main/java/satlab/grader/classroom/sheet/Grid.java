package satlab.grader.classroom.sheet;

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
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.classroom.sheet.Sheet.Row;
import satlab.grader.collect.CodePages;

/**
 * The cells of a file: a workbook's tabs, or CSV under each separator that it might use. Which one is meant shows in
 * its header.
 */
@API(status = API.Status.MAINTAINED)
public final class Grid {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MOST_TITLE_ROWS = 50;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern FENCE = Pattern.compile("\\A```\\w*|(?<=[\\r\\n])```(?=\\s*+\\z)");
    private static final Pattern TAB = Pattern.compile("(?is)(.+?\\.(?:xls[xm]|ods|[ct]sv))#.*");

    private final String file;
    private final Consumer<String> warn;
    private final List<Tab> tabs = new ArrayList<>();
    private Optional<BadInput> fault = Optional.empty();

    /** A header and the rows below it. */
    private record Table(Tab tab, int likeness, List<Row> rows) {}

    /** Recognises the header of one kind of sheet. */
    public interface Header {
        /** Returns more for a likelier header, and 0 for a row that is none. {@code next} is the row below. */
        int likeness(Row row, Row next);
    }

    private Grid(String file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
    }

    /** Returns the file that a path means, which is without its tab if it is like {@code class.xlsx#Lab 1}. */
    public static Path file(Path path) {
        Matcher parts = TAB.matcher(String.valueOf(path.getFileName()));
        return parts.matches() && !Files.exists(path) ? path.resolveSibling(parts.group(1)) : path;
    }

    /**
     * Reads CSV, .xlsx or .ods, or one tab of a workbook, as in {@code class.xlsx#Lab 1}.
     *
     * @param names some that it may hold, by which a legacy code page is told
     */
    public static Grid read(Path file, List<String> names, Consumer<String> warn) {
        Path real = file(file);
        try (InputStream in = Files.newInputStream(real)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            String head = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            if (head.equals("\320\317\021\340")) {
                throw new IOException("this is an old .xls workbook, or has a password; save it as CSV, .xlsx or .ods");
            }
            Grid grid = new Grid(file.toString(), warn);
            if (head.equals("PK\3\4")) {
                grid.tabs.addAll(Workbook.tabs(bytes));
            } else {
                grid.split(grid.decode(bytes, names));
            }
            if (!real.equals(file)) {
                grid.keep(file.toString().substring(real.toString().length() + 1));
            }
            return grid;
        } catch (IOException e) {
            throw new BadInput(real + ": " + Text.reason(e));
        }
    }

    private void keep(String name) throws IOException {
        Tab wanted = tabs.stream()
                .filter(tab -> !name.isBlank() && tab.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IOException("it has no tab \"" + name + "\""
                        + (isWorkbook() ? ", only " + names(tabs.stream()) : ", nor any other")));
        tabs.retainAll(List.of(wanted));
    }

    /**
     * Returns the table under the likeliest header; of equally likely ones, the widest and then the first. It refuses
     * to choose between a workbook's tabs.
     */
    public Optional<Sheet> table(Header header) {
        Optional<Sheet> found = tableIfAny(header);
        if (found.isEmpty() && fault.isPresent()) {
            throw fault.get();
        }
        return found;
    }

    /** As {@link #table}, for a caller who will try another header. A fault may be only a wrong separator's. */
    public Optional<Sheet> tableIfAny(Header header) {
        List<Table> tables = tabs.stream()
                .flatMap(tab -> likeliest(tables(tab, header)).stream())
                .toList();
        if (tables.isEmpty() || !isWorkbook() || tabs.size() == 1) {
            return likeliest(tables.stream()).map(table -> sheet(file, table));
        }
        Table only = onlyOne(tables);
        return Optional.of(sheet(file + "#" + only.tab().name(), only));
    }

    private static Stream<Table> tables(Tab tab, Header header) {
        List<Row> rows = tab.rows();
        return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .mapToObj(top -> {
                    Row next = top + 1 < rows.size() ? rows.get(top + 1) : new Row(0, List.of(), false);
                    return new Table(tab, header.likeness(rows.get(top), next), rows.subList(top, rows.size()));
                })
                .filter(table -> table.likeness() > 0);
    }

    private static Optional<Table> likeliest(Stream<Table> tables) {
        return tables.reduce(BinaryOperator.maxBy(Comparator.comparingInt(Table::likeness)
                .thenComparingInt(table -> filled(table.rows().get(0)).size())));
    }

    /** A tab of notes may hold one of the header's words, so a rival needs at least half of them, and a row. */
    private Table onlyOne(List<Table> tables) {
        int most = tables.stream().mapToInt(Table::likeness).max().orElseThrow();
        List<Table> fitting =
                tables.stream().filter(table -> 2 * table.likeness() >= most).toList();
        List<Table> shown =
                fitting.stream().filter(table -> !table.tab().hidden()).toList();
        List<Table> used =
                shown.stream().filter(table -> table.rows().size() > 1).toList();
        if (shown.isEmpty() || used.size() > 1) {
            List<Table> choices = shown.isEmpty() ? fitting : used;
            throw new BadInput(file + (shown.isEmpty() ? ": only hidden tabs fit: " : ": several tabs fit: ")
                    + names(choices.stream().map(Table::tab)) + "; choose one, as in \"" + file + "#"
                    + choices.get(0).tab().name() + "\"");
        }
        Table only = (used.isEmpty() ? shown : used).get(0);
        String others = names(tables.stream()
                .filter(table -> !table.tab().equals(only.tab()) && table.rows().size() > 1)
                .map(Table::tab));
        if (!others.isEmpty()) {
            warn.accept(file + ": reading the tab \"" + only.tab().name() + "\", and not " + others);
        }
        return only;
    }

    private boolean isWorkbook() {
        return tabs.stream().anyMatch(tab -> !tab.name().isEmpty());
    }

    private static String names(Stream<Tab> tabs) {
        return tabs.map(tab -> "\"" + tab.name() + "\"" + (tab.hidden() ? " (hidden)" : ""))
                .collect(Collectors.joining(", "));
    }

    private static Sheet sheet(String name, Table table) {
        Row header = table.rows().get(0);
        List<Integer> named = filled(header);
        int last = named.get(named.size() - 1);
        List<String> titles = named.stream().map(header::get).toList();
        return new Sheet(
                name,
                titles,
                table.rows().stream()
                        .map(row -> Row.of(
                                row.line(),
                                named.stream().map(row::cell).toList(),
                                row.cells().size() > last + 1))
                        // Joined exports repeat their header.
                        .filter(row -> !row.cells().equals(titles))
                        .toList(),
                named);
    }

    private static List<Integer> filled(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !row.get(column).isEmpty())
                .boxed()
                .toList();
    }

    private String decode(byte[] bytes, List<String> names) {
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
        // DOS ended a file with Ctrl-Z, and a chat puts a fence around it.
        String text = FENCE.matcher(saved.replace("\032", "")).replaceAll("");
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
            Tab tab = new Tab("", false);
            long line = 1;
            try (CSVParser parser = CSVParser.parse(text, format)) {
                for (CSVRecord cells : parser) {
                    tab.add(
                            line,
                            cells.stream()
                                    .map(cell -> new Cell(Cell.Kind.TEXT, cell))
                                    .toList());
                    line = parser.getCurrentLineNumber() + 1;
                }
                tabs.add(tab);
            } catch (UncheckedIOException e) {
                if (fault.isEmpty() && (separator != '\0' || present.isEmpty())) {
                    fault = Optional.of(new BadInput(file, line, "its quotation marks do not pair up"));
                }
            } catch (IOException tooLarge) {
                // Under a wrong separator, a row of empty cells or a line within a cell counts as a row.
                if (present.isEmpty() || separator == present.get(0)) {
                    throw tooLarge;
                }
            }
        }
    }
}
