package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
    private final List<Double> times = new ArrayList<>();
    private final List<Double> memories = new ArrayList<>();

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
        print("| Run | Seconds | Baseline | Ratio | Peak MB | Baseline | Ratio |%n|---|--:|--:|--:|--:|--:|--:|%n");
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
        times.add(time);
        memories.add(memory);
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

    /** Prints the typical and the worst of the rows. */
    void summarise() {
        times.sort(null);
        memories.sort(null);
        print(
                "%nOf the baseline's time: median %.2f, worst %.2f. Of its memory: median %.2f, worst %.2f. Java %s%n",
                times.get(times.size() / 2),
                times.get(times.size() - 1),
                memories.get(memories.size() / 2),
                memories.get(memories.size() - 1),
                Runtime.version());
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
