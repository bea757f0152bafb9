package satlab.grader.classroom;

import java.io.PrintWriter;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import satlab.formats.Text;

/** A bar on a terminal; in a log, a line for each tenth of the class. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 200;
    private static final int LOG_LINES = 10;

    private final PrintWriter err;
    private final int total;
    private final Optional<ProgressBar> bar;
    private int done;

    Progress(PrintWriter err, int total, boolean terminal) {
        this.err = err;
        this.total = total;
        this.bar = terminal ? Optional.of(bar(err, total)) : Optional.empty();
    }

    private static ProgressBar bar(PrintWriter err, int total) {
        return new ProgressBarBuilder()
                .setTaskName("Marking")
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), WIDTH))
                .build();
    }

    synchronized void step() {
        done++;
        bar.ifPresent(ProgressBar::step);
        if (bar.isEmpty() && total > LOG_LINES && done * LOG_LINES / total > (done - 1) * LOG_LINES / total) {
            err.println(done + " of " + total + " done");
        }
    }

    synchronized void warn(String text) {
        err.println((bar.isPresent() ? "\n" : "") + "satlab: " + Text.printable(text));
    }

    @Override
    public void close() {
        bar.ifPresent(shown -> {
            shown.close();
            err.println();
        });
    }
}
