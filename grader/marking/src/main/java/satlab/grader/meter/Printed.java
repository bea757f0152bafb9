package satlab.grader.meter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.apiguardian.api.API;

/** Keeps the start of what submitted code prints, and drops the rest. */
@API(status = API.Status.MAINTAINED)
public final class Printed {
    private static final int KEPT_BYTES = 2000;

    // Printing is slow next to a step. Uncharged, an endless print loop would take minutes to reach its budget.
    private static final int STEPS_PER_WRITE = 20;
    private static final int BYTES_PER_STEP = 8;

    private static final byte[] KEPT = new byte[KEPT_BYTES];
    private static int length;
    private static boolean cut;

    private Printed() {}

    /** Points {@code System.out} and {@code System.err} here, and gives {@code System.in} nothing to read. */
    public static void capture() {
        // Closing this one has no effect, so it cannot fail the next reader.
        System.setIn(new ByteArrayInputStream(new byte[0]));
        PrintStream stream = new PrintStream(new Sink(), true, UTF_8) {
            @Override
            public void close() {
                // Closing a writer that wraps it must not silence the next case.
            }
        };
        System.setOut(stream);
        System.setErr(stream);
        clear();
    }

    public static void clear() {
        length = 0;
        cut = false;
    }

    /** Returns what was printed since {@link #clear}. */
    public static String text() {
        return new String(KEPT, 0, length, UTF_8).replace("\r\n", "\n") + (cut ? "\n[more output left out]" : "");
    }

    private static final class Sink extends OutputStream {
        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) {
            int taken = Math.min(count, KEPT_BYTES - length);
            System.arraycopy(bytes, offset, KEPT, length, taken);
            length += taken;
            cut |= taken < count;
            Memo.disturb();
            Meter.owe(STEPS_PER_WRITE + count / BYTES_PER_STEP);
        }
    }
}
