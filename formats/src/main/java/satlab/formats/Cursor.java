package satlab.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** A place in a stream of text. It works on bytes and makes no object per token, because formulas run to gigabytes. */
final class Cursor {
    static final int END = -1;

    private static final int QUOTED_BYTES = 200;

    // What editors and web pages leave in text: no-break spaces, a byte-order mark, a zero-width space, DOS's Ctrl-Z.
    private static final String[] ODD_BLANKS = {
        "\u00c2\u00a0", "\u00a0", "\u00ef\u00bb\u00bf", "\u00e2\u0080\u008b", "\u001a"
    };
    private static final String TYPESET_MINUS = "\u00e2\u0088\u0092";

    private final InputStream in;
    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int end;
    private boolean drained;
    private long line = 1;

    Cursor(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    long line() {
        return line;
    }

    String name() {
        return name;
    }

    BadInput fault(String problem) {
        return new BadInput(name, line, problem);
    }

    int peek() throws IOException {
        return next < end || fill(1) ? buffer[next] & 0xFF : END;
    }

    /** Passes the byte that was just peeked at. */
    void skip() {
        next++;
    }

    /** Passes white space, and peeks at what follows. */
    int skipBlanks() throws IOException {
        while (true) {
            int c = peek();
            if (c > ' ' && c < 0x80) {
                return c;
            } else if (c == ' ' || c == '\t' || c == '\f') {
                next++;
            } else if (c == '\n' || c == '\r') {
                next++;
                line += c == '\r' && peek() == '\n' ? 0 : 1;
            } else if (!skipOddBlank()) {
                return c;
            }
        }
    }

    void skipLine() throws IOException {
        for (int c = peek(); !endsLine(c); c = peek()) {
            next++;
        }
    }

    /** Passes the rest of the line, and returns it; a long one is left after its beginning. */
    String restOfLine() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int c = peek(); !endsLine(c) && text.size() < QUOTED_BYTES; c = peek()) {
            if (skipOddBlank()) {
                text.write(' ');
            } else {
                text.write(c);
                next++;
            }
        }
        return Text.decode(text.toByteArray()).strip();
    }

    /** Tells whether a number starts at {@code c}, the byte just peeked at. */
    boolean atNumber(int c) throws IOException {
        return (c >= '0' && c <= '9') || c == '-' || c == '+' || (c >= 0x80 && lookingAt(TYPESET_MINUS));
    }

    /** Reads a literal or 0. The cursor must be {@linkplain #atNumber at a number}. */
    int literal() throws IOException {
        int c = peek();
        boolean negative = c != '+' && (c < '0' || c > '9');
        if (negative || c == '+') {
            next += c < 0x80 ? 1 : TYPESET_MINUS.length();
            c = peek();
            if (c < '0' || c > '9') {
                throw fault("a sign must be followed directly by a variable's number");
            }
        }
        int variable = 0;
        do {
            variable = variable * 10 + (c - '0');
            if (variable > Cnf.MAX_VARIABLES) {
                throw fault("a literal is over the limit of " + Cnf.MAX_VARIABLES + " variables");
            }
            next++;
            c = peek();
        } while (c >= '0' && c <= '9');
        if (c > ' ' && (atNumber(c) || c == '.' || (c < 0x80 && Character.isLetter(c)))) {
            throw fault("expected a whole number, but found " + quote((negative ? "-" : "") + variable + restOfLine()));
        }
        if (negative && variable == 0) {
            throw fault("-0 is not a literal: variables are numbered from 1");
        }
        return negative ? -variable : variable;
    }

    /** Quotes a piece of the input, shortened, for a message. */
    static String quote(String text) {
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\"";
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    private boolean skipOddBlank() throws IOException {
        for (String blank : ODD_BLANKS) {
            if (lookingAt(blank)) {
                next += blank.length();
                return true;
            }
        }
        return false;
    }

    private boolean lookingAt(String bytes) throws IOException {
        for (int i = 0; i < bytes.length(); i++) {
            if (!fill(i + 1) || buffer[next + i] != (byte) bytes.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Makes {@code wanted} bytes ready, unless the stream ends first. */
    private boolean fill(int wanted) throws IOException {
        while (end - next < wanted && !drained) {
            System.arraycopy(buffer, next, buffer, 0, end - next);
            end -= next;
            next = 0;
            int count = in.read(buffer, end, buffer.length - end);
            drained = count < 0;
            end += Math.max(count, 0);
        }
        return end - next >= wanted;
    }
}
