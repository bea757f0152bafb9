package satlab.grader;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import satlab.formats.Outputs;
import satlab.formats.Text;

/**
 * Reports the first write that fails, which a {@link PrintWriter} would hide, and drops all after it. The command goes
 * on, since it may have files to write too. A reader that has had enough, as {@code head} has, is no failure.
 */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private final PrintWriter err;
    private boolean ended;
    private boolean failed;

    StandardOutput(OutputStream out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    synchronized boolean failed() {
        return failed;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (ended) {
            return;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            ended = true;
            failed = !Outputs.isClosedPipe(e);
            if (failed) {
                err.println("satlab: cannot write to standard output: " + Text.reason(e));
            }
        }
    }
}
