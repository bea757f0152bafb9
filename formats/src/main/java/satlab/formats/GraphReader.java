package satlab.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Reads a graph in DIMACS ({@code .col}), Matrix Market, Pajek or any {@link GraphFormat}; plain, or compressed by
 * gzip, xz or bzip2. A file in another format, or one that could mean two graphs, is refused with the reason.
 */
@API(status = API.Status.STABLE)
public final class GraphReader {
    /** The most text in a graph's file, once it is unpacked. */
    public static final int MAX_BYTES = 100 << 20;

    // A format is told from the start of its file.
    private static final int HEAD_LINES = 200;
    private static final int HEAD_WIDTH = 500;

    private static final Pattern DIMACS_LINE = Pattern.compile("(?i)(p\\s++[a-z]++|e\\s++\\d++)\\s++\\d.*");
    private static final Pattern DIMACS_HEADER =
            Pattern.compile("(?i)p\\s++((edges?|col|cnf)\\s++\\d|[a-z]{2,}+\\s++\\d++\\s++\\d).*");
    private static final Pattern DIMACS_COMMENT = Pattern.compile("(?i)c(\\s.*)?");
    private static final Pattern OTHER_LINE = Pattern.compile("(?im)^[ \\t]*+(?![cep]\\s|[c#%])\\S");
    private static final Pattern MARKET = Pattern.compile("(?i)\\s*+(```\\w*+\\s++)?%++MatrixMarket");
    private static final Pattern PAJEK = Pattern.compile("(?i)\\*(vertices|edges|arcs|network)\\b.*");

    private GraphReader() {}

    /**
     * Reads a file, or standard input if it is named {@code -}.
     *
     * @param warnings is told of whatever is odd but leaves the graph clear, and of lines that were skipped
     * @throws BadInput if the file cannot be read, or holds no graph
     */
    public static NamedGraph read(Path file, Consumer<String> warnings) {
        return read(file, GraphFormat.AUTO, List.of(), warnings);
    }

    /**
     * Reads a file as the user says that it is meant.
     *
     * @param columns empty, or the two columns that hold the ends of each edge, as names or as numbers from 1
     */
    public static NamedGraph read(Path file, GraphFormat format, List<String> columns, Consumer<String> warnings) {
        try (InputStream in = Input.open(file)) {
            return read(in, Input.name(file), format, columns, warnings);
        } catch (IOException e) {
            throw Input.fault(Input.name(file), e);
        }
    }

    /** Reads a stream to its end, calling it {@code name} in messages. */
    public static NamedGraph read(InputStream in, String name, Consumer<String> warnings) {
        return read(in, name, GraphFormat.AUTO, List.of(), warnings);
    }

    static NamedGraph read(
            InputStream in, String name, GraphFormat format, List<String> columns, Consumer<String> warnings) {
        if (!columns.isEmpty() && (columns.size() != 2 || columns.get(0).equalsIgnoreCase(columns.get(1)))) {
            throw new BadInput("--columns needs two different columns, such as 2,3 or source,target");
        }
        if (!columns.isEmpty() && format != GraphFormat.AUTO && format != GraphFormat.EDGES) {
            throw new BadInput("--columns is only for a list of edges");
        }
        byte[] bytes = bytes(in, name);
        GraphText file = new GraphText(name, decode(bytes, name), warnings);
        List<String> head = head(file).limit(HEAD_LINES).toList();
        if (isDimacs(file)) {
            return new ColReader(name, warnings).read(file.text());
        }
        if (!isAscii(bytes) && new String(bytes, UTF_8).indexOf('\ufffd') >= 0) {
            warnings.accept(name + ": not UTF-8, so names may be shown wrongly; save it as UTF-8");
        }
        if (MARKET.matcher(file.text()).lookingAt()) {
            return new MarketReader(file).read();
        }
        OtherFormats.refuse(file, head);
        if (head.stream().limit(Table.MAX_HEADING).anyMatch(PAJEK.asMatchPredicate())) {
            return new PajekReader(file).read();
        }
        if (!columns.isEmpty()) {
            return new EdgeListReader(new Table(file), format, columns).read();
        }
        if ((format == GraphFormat.AUTO || format == GraphFormat.ADJACENCY) && AdjacencyReader.hasColons(head)) {
            return AdjacencyReader.readWithColons(file);
        }
        Table table = new Table(file);
        return switch (format) {
            case AUTO -> tell(table);
            case EDGES, COUNTED -> new EdgeListReader(table, format, columns).read();
            case ADJACENCY -> AdjacencyReader.read(table);
            case METIS -> MetisReader.read(table);
            case MATRIX ->
                Matrix.find(table)
                        .orElseThrow(() -> new BadInput(name + ": a matrix needs as many rows of numbers as columns"))
                        .graph();
        };
    }

    /** Reads a table that does not say what it is. */
    private static NamedGraph tell(Table table) {
        OtherFormats.refuseTgf(table);
        OtherFormats.refuseLgl(table);
        String edges = "a list of edges (--format edges)";
        Optional<Matrix> matrix = Matrix.find(table);
        if (matrix.filter(Matrix::isCertain).isPresent()) {
            return matrix.get().graph();
        }
        if (matrix.filter(Matrix::isLikely).isPresent()) {
            throw Doubts.between(table.file, table.line(0), edges, "an adjacency matrix (--format matrix)");
        }
        Optional<NamedGraph> metis = MetisReader.attempt(table);
        if (metis.isPresent() && table.all(0, row -> table.width(row) <= 2)) {
            throw Doubts.between(table.file, table.line(0), edges, "a METIS file (--format metis)");
        }
        return metis.orElseGet(() -> new EdgeListReader(table, GraphFormat.AUTO, List.of()).read());
    }

    private static Stream<String> head(GraphText file) {
        return file.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !Table.isComment(line))
                .map(line -> line.substring(0, Math.min(line.length(), HEAD_WIDTH)));
    }

    /** Nodes may be named c, e and p, so without its header DIMACS must be all that the file holds. */
    private static boolean isDimacs(GraphText file) {
        List<String> lines = head(file)
                .filter(DIMACS_COMMENT.asMatchPredicate().negate())
                .limit(HEAD_LINES)
                .toList();
        return lines.stream().anyMatch(DIMACS_HEADER.asMatchPredicate())
                || (lines.stream().anyMatch(DIMACS_LINE.asMatchPredicate())
                        && !OTHER_LINE.matcher(file.text()).find());
    }

    private static byte[] bytes(InputStream in, String name) {
        try {
            byte[] bytes = Input.unpack(in).readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInput(name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
    }

    private static String decode(byte[] bytes, String name) {
        String text = isAscii(bytes)
                ? new String(bytes, US_ASCII)
                : Normalizer.normalize(Text.decode(bytes), Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .replace("\u200b", "")
                        .replace("\ufeff", "")
                        .replace("\u001a", "");
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(name + ": this is not a text file");
        }
        return text;
    }

    /** Most large files are, and decoding them with care would take seconds. */
    private static boolean isAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b < ' ' && b != '\n' && b != '\r' && b != '\t') {
                return false;
            }
        }
        return true;
    }
}
