package satlab.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a graph in DIMACS ({@code .col}) or as a list of edges; plain, or compressed by gzip, xz or bzip2. */
public final class GraphReader {
    /** The most text in a graph's file, once it is unpacked. */
    public static final int MAX_BYTES = 100 << 20;

    private static final Pattern DIMACS =
            Pattern.compile("(?im)^[ \\t]*+(p[ \\t]++[a-z]++|e[ \\t]++\\d++)[ \\t]++\\d++");
    private static final Pattern HEADER = Pattern.compile("(?im)^[ \\t]*+p[ \\t]++(edges?|col|cnf)[ \\t]++\\d");
    private static final Pattern OTHER_LINE = Pattern.compile("(?im)^[ \\t]*+(?![cep]\\s|[c#%])\\S");

    private GraphReader() {}

    /**
     * Reads a file, or standard input if it is named {@code -}.
     *
     * @param warnings is told of whatever is odd but leaves the graph clear, and of lines that were skipped
     * @throws BadInput if the file cannot be read, or holds no graph
     */
    public static NamedGraph read(Path file, Consumer<String> warnings) {
        try (InputStream in = Input.open(file)) {
            return read(in, Input.name(file), warnings);
        } catch (IOException e) {
            throw Input.fault(Input.name(file), e);
        }
    }

    /** Reads a stream to its end, calling it {@code name} in messages. */
    public static NamedGraph read(InputStream in, String name, Consumer<String> warnings) {
        byte[] bytes;
        try {
            bytes = Input.unpack(in).readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new BadInput(name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        String text = Normalizer.normalize(Text.decode(bytes), Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace("\u200b", "")
                .replace("\ufeff", "")
                .replace("\u001a", "");
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(name + ": this is not a text file");
        }
        // Nodes may be named c, e and p, so without its header DIMACS must be all that the file holds.
        boolean dimacs = HEADER.matcher(text).find()
                || (DIMACS.matcher(text).find() && !OTHER_LINE.matcher(text).find());
        if (!dimacs && new String(bytes, UTF_8).indexOf('\ufffd') >= 0) {
            warnings.accept(name + ": not UTF-8, so names may be shown wrongly; save it as UTF-8");
        }
        return dimacs ? new ColReader(name, warnings).read(text) : new EdgeListReader(name, warnings).read(text);
    }
}
