package satlab.cdcl;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Writes a DRAT proof: a line for each clause that the engine adds, and one starting with {@code d} for each that it
 * drops. A checker can confirm each addition by unit propagation alone, so it need not trust the engine.
 */
final class Proof {
    private static final int LONGEST_LITERAL = "-2147483647 ".length();

    private final OutputStream out;
    private final Numbering numbering;
    private final byte[] buffer;
    private int size;

    /** With no stream, nothing is written. */
    Proof(OutputStream out, Numbering numbering) {
        this.out = out;
        this.numbering = numbering;
        this.buffer = new byte[out == null ? 0 : 1 << 16];
    }

    boolean isOn() {
        return out != null;
    }

    void add(IntList clause) {
        add(clause.items, 0, clause.size);
    }

    void add(int[] literals, int from, int to) {
        if (out != null) {
            line(literals, from, to);
        }
    }

    void delete(int[] literals, int from, int to) {
        if (out != null) {
            makeRoom();
            buffer[size++] = 'd';
            buffer[size++] = ' ';
            line(literals, from, to);
        }
    }

    void flush() {
        if (out != null) {
            try {
                out.write(buffer, 0, size);
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            size = 0;
        }
    }

    private void line(int[] literals, int from, int to) {
        for (int i = from; i < to; i++) {
            number(numbering.outerLiteral(literals[i]));
        }
        makeRoom();
        buffer[size++] = '0';
        buffer[size++] = '\n';
    }

    private void number(int value) {
        makeRoom();
        if (value < 0) {
            buffer[size++] = '-';
        }
        for (int rest = value; rest != 0; rest /= 10) {
            size++;
        }
        int digit = size;
        for (int rest = Math.abs(value); rest != 0; rest /= 10) {
            buffer[--digit] = (byte) ('0' + rest % 10);
        }
        buffer[size++] = ' ';
    }

    private void makeRoom() {
        if (size + LONGEST_LITERAL > buffer.length) {
            flush();
        }
    }
}
