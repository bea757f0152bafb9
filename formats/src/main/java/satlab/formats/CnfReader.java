package satlab.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Reads a formula in DIMACS or in a bracket notation; plain, or compressed by gzip, xz or bzip2. */
@API(status = API.Status.STABLE)
public final class CnfReader {
    private static final int MAX_TITLE_LINES = 20;

    private final Cursor cursor;
    private final Consumer<String> warnings;
    private final Cnf.Builder formula = new Cnf.Builder();
    private long headerLine;
    private long statedVariables;
    private long statedClauses;

    private CnfReader(Cursor cursor, Consumer<String> warnings) {
        this.cursor = cursor;
        this.warnings = warnings;
    }

    /**
     * Reads a file, or standard input if it is named {@code -}.
     *
     * @param warnings is told of whatever is odd but leaves the formula clear, such as a wrong count in the header
     * @throws BadInput if the file cannot be read, or holds no formula
     */
    public static Cnf read(Path file, Consumer<String> warnings) {
        try (InputStream in = Input.open(file)) {
            return read(in, Input.name(file), warnings);
        } catch (IOException e) {
            throw Input.fault(Input.name(file), e);
        }
    }

    /** Reads a stream to its end, calling it {@code name} in messages. */
    public static Cnf read(InputStream in, String name, Consumer<String> warnings) {
        try {
            return new CnfReader(new Cursor(Input.unpack(in), name), warnings).read();
        } catch (IOException e) {
            throw Input.fault(name, e);
        }
    }

    private Cnf read() throws IOException {
        int first = preamble();
        if (headerLine == 0 && BracketReader.startsAt(first)) {
            return new BracketReader(cursor).read();
        }
        if (headerLine == 0 && first == Cursor.END) {
            throw new BadInput(cursor.name() + ": there is no formula: the file is empty, or all comments");
        }
        clauses();
        Cnf cnf = formula.build();
        compareWithHeader(cnf);
        return cnf;
    }

    /** Reads up to the first clause, and peeks at it. Stray text is a title if a header follows, else a fault. */
    private int preamble() throws IOException {
        BadInput stray = null;
        long strayLine = 0;
        int titleLines = 0;
        int c = cursor.skipBlanks();
        for (; headerLine == 0 && titleLines <= MAX_TITLE_LINES; c = cursor.skipBlanks()) {
            if (c == Cursor.END || cursor.atNumber(c) || BracketReader.startsAt(c)) {
                break;
            }
            if (!isComment(c) && c != '%' && c != ';') {
                String text = cursor.restOfLine();
                if (!header(text) && titleLines++ == 0) {
                    stray = cursor.fault("expected a header such as \"p cnf 3 2\", a clause, or a comment starting"
                            + " with c, but found " + Cursor.quote(text));
                    strayLine = cursor.line();
                }
            }
            cursor.skipLine();
        }
        if (stray != null && headerLine == 0) {
            throw stray;
        }
        if (stray != null) {
            warn(strayLine, "skipped the text before the header; a comment starts with c");
        }
        return c;
    }

    /** Takes in a line if it is the header. */
    private boolean header(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text.toLowerCase(Locale.ROOT)); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        if (words.size() < 2 || !words.get(0).equals("p")) {
            return false;
        }
        if (words.get(1).startsWith("edge") || words.get(1).equals("col")) {
            throw cursor.fault("this is a graph, not a formula; try satlab color");
        }
        if (!words.get(1).equals("cnf")) {
            throw cursor.fault("only \"p cnf\" formulas are read, not " + Cursor.quote(text));
        }
        if (words.size() < 4 || (words.size() > 4 && !isComment(words.get(4).charAt(0)))) {
            throw cursor.fault("the header must be \"p cnf VARIABLES CLAUSES\", not " + Cursor.quote(text));
        }
        statedVariables = count(words.get(2), Cnf.MAX_VARIABLES, "variables");
        statedClauses = count(words.get(3), Cnf.MAX_LITERALS, "clauses");
        formula.declare((int) statedVariables);
        headerLine = cursor.line();
        return true;
    }

    private long count(String word, int limit, String things) {
        long count = 0;
        for (int i = 0; i < word.length(); i++) {
            int digit = Character.digit(word.charAt(i), 10);
            if (digit < 0) {
                throw cursor.fault("the header's count of " + things + " is not a number: " + Cursor.quote(word));
            }
            count = count * 10 + digit;
            if (count > limit) {
                throw cursor.fault("the header asks for " + word + " " + things + ", over the limit of " + limit);
            }
        }
        return count;
    }

    private void clauses() throws IOException {
        for (int c = cursor.skipBlanks(); c != Cursor.END; c = cursor.skipBlanks()) {
            if (cursor.atNumber(c)) {
                formula.add(cursor.literal());
            } else if (isComment(c)) {
                cursor.skipLine();
            } else if (c == '%') {
                trailer();
            } else if (c == 'p' || c == 'P') {
                throw cursor.fault("the header must come once, before the clauses");
            } else {
                throw cursor.fault("expected a literal or 0, but found " + Cursor.quote(cursor.restOfLine()));
            }
        }
    }

    /** SATLIB ends its files with {@code %} and a {@code 0} that is no clause. */
    private void trailer() throws IOException {
        long line = cursor.line();
        boolean more = false;
        cursor.skipLine();
        for (int c = cursor.skipBlanks(); c != Cursor.END; c = cursor.skipBlanks()) {
            more |= c != '0' && cursor.atNumber(c);
            cursor.skipLine();
        }
        if (more) {
            warn(line, "% ends the formula, so the clauses after it were not read");
        }
    }

    private void compareWithHeader(Cnf cnf) {
        if (headerLine == 0) {
            warn(1, "there is no \"p cnf\" header; clauses found, each ended by 0: " + cnf.clauses());
            return;
        }
        if (cnf.clauses() != statedClauses) {
            warn(headerLine, "the header's clause count is " + statedClauses + ", but the file has " + cnf.clauses());
        }
        if (cnf.highestVariable() > statedVariables) {
            warn(
                    headerLine,
                    "the header's variable count is " + statedVariables + ", but variable " + cnf.highestVariable()
                            + " occurs");
        }
    }

    private void warn(long line, String text) {
        warnings.accept(cursor.name() + ":" + line + ": " + text);
    }

    static boolean isComment(int c) {
        return c == 'c' || c == 'C' || c == '#';
    }
}
