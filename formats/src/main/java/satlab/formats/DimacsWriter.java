package satlab.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.apiguardian.api.API;

/** Writes DIMACS in the strictest form, which every solver reads. */
@API(status = API.Status.STABLE)
public final class DimacsWriter {
    private static final int CHUNK = 1 << 15;

    private DimacsWriter() {}

    /**
     * Writes the comments, the header, and then one clause a line.
     *
     * @throws UncheckedIOException if {@code out} fails
     */
    public static void write(Cnf cnf, Writer out, String... comments) {
        StringBuilder text = new StringBuilder();
        for (String comment : comments) {
            comment.lines().forEach(line -> text.append("c " + Text.printable(line) + "\n"));
        }
        text.append("p cnf " + cnf.variables() + " " + cnf.clauses() + "\n");
        cnf.forEachClause((literals, from, to) -> {
            for (int i = from; i < to; i++) {
                text.append(literals[i]).append(' ');
            }
            if (text.append("0\n").length() > CHUNK) {
                drain(text, out);
            }
        });
        drain(text, out);
    }

    private static void drain(StringBuilder text, Writer out) {
        try {
            out.append(text).flush();
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
