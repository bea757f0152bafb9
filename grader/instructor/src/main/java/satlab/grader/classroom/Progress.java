package satlab.grader.classroom;

import java.io.PrintWriter;
import satlab.grader.report.view.Words;

/** A bar on a terminal; in a log, a line for each tenth of the class. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 40;
    private static final int LOG_LINES = 10;

    private final PrintWriter err;
    private final int total;
    private final boolean terminal;
    private int done;

    Progress(PrintWriter err, int total, boolean terminal) {
        this.err = err;
        this.total = total;
        this.terminal = terminal && total > 0;
        draw();
    }

    synchronized void step() {
        done++;
        draw();
        if (!terminal && total > LOG_LINES && done * LOG_LINES / total > (done - 1) * LOG_LINES / total) {
            err.println(done + " of " + total + " done");
        }
    }

    synchronized void warn(String text) {
        err.println((terminal ? "\n" : "") + "satlab: " + Words.line(text));
        draw();
    }

    private void draw() {
        if (terminal) {
            int full = WIDTH * done / total;
            err.print("\rMarking [" + "=".repeat(full) + " ".repeat(WIDTH - full) + "] " + done + " of " + total);
            err.flush();
        }
    }

    @Override
    public void close() {
        if (terminal) {
            err.println();
        }
    }
}
