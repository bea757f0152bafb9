package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;

/** {@code satlab bench class}. */
@Command(
        name = "class",
        description = "Times grade-class on distinct full solutions, beside mvn -o test on one of them at a time.")
final class ClassBench implements Callable<Integer> {
    private static final Duration CAP_EACH = Duration.ofMinutes(2);
    private static final double MB = 1 << 20;

    @Spec
    private CommandSpec spec;

    @Mixin
    private SolutionOption source;

    @Option(names = "--sizes", paramLabel = "N", split = ",", description = "Class sizes (default: 100,1000).")
    private List<Integer> sizes = List.of(100, 1000);

    @Option(names = "--jobs", paramLabel = "N", description = "For grade-class (default: one for each core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--runs", paramLabel = "N", description = "Take the median of N runs of Maven (default: 3).")
    private int runs = 3;

    @Option(names = "--mixed", description = "Use the solutions by turns, with a mistake in every third upload.")
    private boolean mixed;

    @Option(
            names = "--each",
            paramLabel = "N",
            description =
                    "With --baseline and --solutions, also time a class of N of each alone (default: 8; 0 for none).")
    private int each = 8;

    @Option(names = "--baseline", paramLabel = "CHECKOUT", description = Baseline.FLAG)
    private Path baseline;

    @Override
    public Integer call() throws IOException {
        if (runs < 1 || sizes.stream().anyMatch(size -> size < 1)) {
            throw new BadInput("--sizes and --runs must be at least 1");
        }
        List<Solution> solutions = source.readAll();
        Path scratch = Files.createTempDirectory("satlab-bench");
        try {
            if (baseline == null) {
                besideMaven(solutions, scratch);
            } else {
                besideBaseline(solutions, scratch);
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
        return 0;
    }

    private void besideBaseline(List<Solution> solutions, Path scratch) throws IOException {
        Baseline table = new Baseline(baseline, spec.commandLine().getOut());
        for (int size : sizes) {
            Cohort cohort = Cohort.write(solutions, size, mixed, Files.createTempDirectory(scratch, "uploads"));
            table.compare(size + " submissions", 1, (satlab, old) -> gradeClass(satlab, cohort, scratch, !old));
        }
        table.summarise();
        if (solutions.size() > 1 && each > 0) {
            // One slow solution can decide a whole class's time.
            for (Solution solution : solutions) {
                Cohort cohort = Cohort.write(List.of(solution), each, mixed, Files.createTempDirectory(scratch, "one"));
                table.compare(
                        each + " of " + solution.name(), 1, (satlab, old) -> gradeClass(satlab, cohort, scratch, !old));
            }
            table.summarise();
        }
    }

    private void besideMaven(List<Solution> solutions, Path scratch) throws IOException {
        double maven = maven(solutions.get(0), scratch.resolve("skeleton"));
        print("mvn -o test: %.2f s a submission (median of %d)%n", maven, runs);
        print("grade-class: whole process, --jobs %d, Java %s%n%n", jobs, Runtime.version());
        print("| Submissions | Seconds | Each | Each / mvn | Peak MB, all processes |%n|--:|--:|--:|--:|--:|%n");
        List<TimedRun> timed = new ArrayList<>();
        for (int size : sizes) {
            Cohort cohort = Cohort.write(solutions, size, mixed, Files.createTempDirectory(scratch, "uploads"));
            TimedRun run = gradeClass(Satlab::command, cohort, scratch, true);
            timed.add(run);
            double apiece = run.seconds() / size;
            print(
                    "| %d | %.1f | %.3f | %.3f | %.0f |%n",
                    size, run.seconds(), apiece, apiece / maven, run.peakBytes() / MB);
        }
        if (timed.size() > 1) {
            TimedRun first = timed.get(0);
            TimedRun last = timed.get(timed.size() - 1);
            print(
                    "%n%.1f times the submissions took %.1f times the time and %.2f times the memory.%n",
                    (double) sizes.get(sizes.size() - 1) / sizes.get(0),
                    last.seconds() / first.seconds(),
                    (double) last.peakBytes() / first.peakBytes());
        }
    }

    /** The first run builds the given code, and is not counted: an instructor would build that only once. */
    private double maven(Solution solution, Path folder) throws IOException {
        spec.commandLine().getErr().println("Timing Maven in the students' version");
        StudentCheckout checkout = StudentCheckout.create(folder, solution);
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            checkout.put(solution.variant(run));
            seconds.add(checkout.mavenTest().seconds());
        }
        return seconds.stream().sorted().toList().get(runs / 2);
    }

    /** An older satlab's marks are not {@code checked}, since it may be wrong about a solution. */
    private TimedRun gradeClass(Baseline.Starter satlab, Cohort cohort, Path scratch, boolean checked)
            throws IOException {
        Path out = Files.createTempDirectory(scratch, "run").resolve("marks");
        List<String> command = satlab.command(
                "grade-class", cohort.uploads().toString(), "--out", out.toString(), "--jobs", "" + jobs);
        TimedRun run = TimedRun.of(command, CAP_EACH.multipliedBy(cohort.size()));
        StudentCheckout.succeeded("grade-class", run);
        if (checked) {
            cohort.check(out);
        }
        return run;
    }

    private void print(String format, Object... values) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf(Locale.ROOT, format, values);
        out.flush();
    }
}
