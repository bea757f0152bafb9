package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.classroom.GradeClassCommand;

/** {@code satlab bench rerun}. A rerun marks nothing, so its class may be copies of a few uploads. */
@Command(name = "rerun", description = "Times grade-class on a class that is marked already, after one adjustment.")
final class RerunBench implements Callable<Integer> {
    private static final Duration CAP = Duration.ofMinutes(10);
    private static final int DIFFERENT = 12;
    private static final double MB = 1 << 20;

    @Spec
    private CommandSpec spec;

    @Mixin
    private SolutionOption source;

    @Option(names = "--size", paramLabel = "N", description = "The class's size (default: 1000).")
    private int size = 1000;

    @Option(names = "--runs", paramLabel = "N", description = "Take the median of N reruns (default: 3).")
    private int runs = 3;

    @Override
    public Integer call() throws IOException {
        if (size < 1 || runs < 1) {
            throw new BadInput("--size and --runs must be at least 1");
        }
        Path scratch = Files.createTempDirectory("satlab-bench");
        try {
            Cohort cohort = Cohort.write(source.readAll(), size, true, DIFFERENT, scratch.resolve("uploads"));
            print(reruns(cohort, scratch.resolve("marks"), scratch.resolve("adjustments.csv")));
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
        return 0;
    }

    private List<TimedRun> reruns(Cohort cohort, Path marks, Path sheet) throws IOException {
        String[] arguments = {cohort.uploads().toString(), "--out=" + marks, "--adjustments=" + sheet};
        adjust(sheet, 0);
        spec.commandLine().getErr().println("Marking " + size + " submissions, of " + DIFFERENT + " kinds");
        int status = new CommandLine(GradeClassCommand.markingCopiesOnce())
                .setOut(new PrintWriter(Writer.nullWriter()))
                .setErr(spec.commandLine().getErr())
                .execute(arguments);
        if (status != 0) {
            throw new BadInput("grade-class failed");
        }
        cohort.check(marks);

        List<String> command = new ArrayList<>(Satlab.command("grade-class"));
        command.addAll(List.of(arguments));
        List<TimedRun> timed = new ArrayList<>();
        for (int run = 1; run <= runs; run++) {
            String reason = adjust(sheet, run);
            timed.add(StudentCheckout.succeeded("grade-class", TimedRun.of(command, CAP)));
            if (!Files.readString(marks.resolve("grades.csv")).contains(reason)) {
                throw new BadInput("the rerun did not apply the adjustment");
            }
        }
        return timed;
    }

    /** Writes a sheet that differs from the last run's, and returns its reason. */
    private static String adjust(Path sheet, int run) throws IOException {
        String reason = "Appeal " + run;
        Files.writeString(
                sheet, "student,item,action,value,reason\nstudent-0-right,total,set," + run + "," + reason + "\n");
        return reason;
    }

    private void print(List<TimedRun> timed) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "| Students | Seconds, median of %d | Slowest | Peak MB |%n|--:|--:|--:|--:|%n"
                        + "| %d | %.1f | %.1f | %.0f |%n",
                runs,
                size,
                TimedRun.medianSeconds(timed),
                timed.stream().mapToDouble(TimedRun::seconds).max().orElseThrow(),
                timed.stream().mapToLong(TimedRun::peakBytes).max().orElseThrow() / MB);
        out.flush();
    }
}
