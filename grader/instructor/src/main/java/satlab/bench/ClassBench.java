package satlab.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Report;
import satlab.grader.report.ReportJson;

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

    @Override
    public Integer call() throws IOException {
        if (runs < 1 || sizes.stream().anyMatch(size -> size < 1)) {
            throw new BadInput("--sizes and --runs must be at least 1");
        }
        Solution solution = source.read();
        Path scratch = Files.createTempDirectory("satlab-bench");
        try {
            measure(solution, scratch);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
        return 0;
    }

    private void measure(Solution solution, Path scratch) throws IOException {
        double maven = maven(solution, scratch.resolve("skeleton"));
        print("mvn -o test: %.2f s a submission (median of %d)%n", maven, runs);
        print("grade-class: whole process, --jobs %d, Java %s%n%n", jobs, Runtime.version());
        print("| Submissions | Seconds | Each | Each / mvn | Peak MB, all processes |%n|--:|--:|--:|--:|--:|%n");
        List<TimedRun> timed = new ArrayList<>();
        for (int size : sizes) {
            TimedRun run = gradeClass(solution, size, scratch.resolve("class" + timed.size()));
            timed.add(run);
            double each = run.seconds() / size;
            print(
                    "| %d | %.1f | %.3f | %.3f | %.0f |%n",
                    size, run.seconds(), each, each / maven, run.peakBytes() / MB);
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
        StudentCheckout checkout = StudentCheckout.create(folder);
        List<Double> seconds = new ArrayList<>();
        for (int run = 0; run <= runs; run++) {
            checkout.put(solution.variant(run));
            seconds.add(checkout.mavenTest().seconds());
        }
        return seconds.stream().skip(1).sorted().toList().get(runs / 2);
    }

    private TimedRun gradeClass(Solution solution, int size, Path folder) throws IOException {
        Path uploads = folder.resolve("uploads");
        for (int number = 0; number < size; number++) {
            Path student = Files.createDirectories(uploads.resolve("student-" + number));
            for (Map.Entry<StageFile, String> file : solution.variant(number).entrySet()) {
                Files.writeString(student.resolve(file.getKey().fileName()), file.getValue());
            }
        }
        Path out = folder.resolve("marks");
        List<String> command =
                Satlab.command("grade-class", uploads.toString(), "--out", out.toString(), "--jobs", "" + jobs);
        TimedRun run = StudentCheckout.succeeded("grade-class", TimedRun.of(command, CAP_EACH.multipliedBy(size)));
        try (Stream<Path> students = Files.list(out.resolve("students"))) {
            long full = students.map(student -> ReportJson.read(student.resolve("report.json")))
                    .filter(ClassBench::isFull)
                    .count();
            if (full != size) {
                throw new BadInput("only " + full + " of " + size + " correct submissions got full marks");
            }
        }
        return run;
    }

    private static boolean isFull(Report report) {
        return report.hidden() && report.score() == report.max();
    }

    private void print(String format, Object... values) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf(Locale.ROOT, format, values);
        out.flush();
    }
}
