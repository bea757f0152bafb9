package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import satlab.formats.BadInput;

/** Another checkout of satlab, and the table that sets this one's time and memory beside its own. */
final class Baseline {
    static final String FLAG = "Compare with the satlab in this checkout, and not with Maven.";

    private static final double MB = 1 << 20;

    private final Path launcher;
    private final PrintWriter out;
    private final List<Row> rows = new ArrayList<>();

    /** A run's seconds, the baseline's, and the ratio of their peaks of memory. */
    record Row(double seconds, double baseline, double memory) {
        double ratio() {
            return seconds / baseline;
        }
    }

    /** One run of a command that starts with either satlab. */
    interface Job {
        TimedRun run(Starter satlab, boolean baseline) throws IOException;
    }

    /** Puts a satlab in front of its arguments. */
    interface Starter {
        List<String> command(String... arguments);
    }

    /** Runs each satlab once, which builds it and writes its archives. */
    Baseline(Path checkout, PrintWriter out) throws IOException {
        this.launcher = checkout.toAbsolutePath().resolve("satlab");
        this.out = out;
        if (!Files.isRegularFile(launcher) || !Files.isExecutable(launcher)) {
            throw new BadInput("--baseline " + checkout + " is not a checkout of satlab: it has no ./satlab");
        }
        for (List<String> command : List.of(command("--version"), Satlab.command("--version"))) {
            StudentCheckout.succeeded(String.join(" ", command), TimedRun.of(command, Duration.ofMinutes(10)));
        }
    }

    /** Prints a row of medians. The two take turns, so that a slow minute falls on both. */
    void compare(String row, int runs, Job job) throws IOException {
        List<TimedRun> ours = new ArrayList<>();
        List<TimedRun> theirs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ours.add(job.run(Satlab::command, false));
            theirs.add(job.run(this::command, true));
        }
        double time = TimedRun.medianSeconds(ours) / TimedRun.medianSeconds(theirs);
        double memory = peak(ours) / peak(theirs);
        if (rows.isEmpty()) {
            print("| Run | Seconds | Baseline | Ratio | Peak MB | Baseline | Ratio |%n|---|--:|--:|--:|--:|--:|--:|%n");
        }
        rows.add(new Row(TimedRun.medianSeconds(ours), TimedRun.medianSeconds(theirs), memory));
        print(
                "| %s | %.2f | %.2f | %.2f | %.0f | %.0f | %.2f |%n",
                row,
                TimedRun.medianSeconds(ours),
                TimedRun.medianSeconds(theirs),
                time,
                peak(ours),
                peak(theirs),
                memory);
    }

    /** Ends a table. */
    void summarise() {
        print("%n%s Java %s%n%n", summary(rows), Runtime.version());
        rows.clear();
    }

    /** The total follows the slowest row, and the geometric mean gives every row the same say. */
    static String summary(List<Row> rows) {
        double[] times = rows.stream().mapToDouble(Row::ratio).sorted().toArray();
        double[] memories = rows.stream().mapToDouble(Row::memory).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "Of the baseline's time: median %.2f, worst %.2f. Of its memory: median %.2f, worst %.2f.%n"
                        + "Time in total %.2f, and by geometric mean %.2f.",
                times[times.length / 2],
                times[times.length - 1],
                memories[memories.length / 2],
                memories[memories.length - 1],
                rows.stream().mapToDouble(Row::seconds).sum()
                        / rows.stream().mapToDouble(Row::baseline).sum(),
                Math.exp(Arrays.stream(times).map(Math::log).average().orElseThrow()));
    }

    private List<String> command(String... arguments) {
        return Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments))
                .toList();
    }

    private static double peak(List<TimedRun> runs) {
        return runs.stream().mapToLong(TimedRun::peakBytes).max().orElseThrow() / MB;
    }

    private void print(String format, Object... values) {
        out.printf(Locale.ROOT, format, values);
        out.flush();
    }
}
