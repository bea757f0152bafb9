package satlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;

/** {@code satlab bench grade}. */
@Command(
        name = "grade",
        description = "Times grade, cold and under --watch, beside mvn -o test in the students' version.")
final class GradeBench implements Callable<Integer> {
    private static final Duration CAP = Duration.ofMinutes(10);
    private static final String MAVEN = "`mvn -o test`, after an edit";
    private static final double MB = 1 << 20;

    @Spec
    private CommandSpec spec;

    @Mixin
    private SolutionOption source;

    @Option(names = "--runs", paramLabel = "N", description = "Take the median of N runs (default: 5).")
    private int runs = 5;

    @Option(names = "--baseline", paramLabel = "CHECKOUT", description = Baseline.FLAG)
    private Path baseline;

    private final Map<String, List<TimedRun>> rows = new LinkedHashMap<>();
    private int edits;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (runs < 1) {
            throw new BadInput("--runs must be at least 1");
        }
        Path scratch = Files.createTempDirectory("satlab-bench");
        try {
            if (baseline == null) {
                besideMaven(source.read(), scratch);
            } else {
                besideBaseline(source.readAll(), scratch);
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
        return 0;
    }

    private void besideMaven(Solution solution, Path scratch) throws IOException, InterruptedException {
        StudentCheckout checkout = StudentCheckout.create(scratch.resolve("skeleton"), solution);
        cold(solution, checkout);
        for (int stage = 1; stage <= 3; stage++) {
            watch(solution, checkout, stage);
        }
        print();
    }

    /** Only this satlab must give full marks. An older one may be wrong about a solution. */
    private void besideBaseline(List<Solution> solutions, Path scratch) throws IOException {
        Baseline table = new Baseline(baseline, spec.commandLine().getOut());
        for (Solution solution : solutions) {
            String upload =
                    solution.writeTo(scratch.resolve("upload" + edits++)).toString();
            table.compare(
                    solution.name(),
                    runs,
                    (satlab, old) -> grade(satlab.command("grade", upload, "--fail-under", old ? "0" : "100")));
        }
        table.summarise();
    }

    /** The contenders take turns, so that a slow minute falls on all of them. The first round only builds. */
    private void cold(Solution solution, StudentCheckout checkout) throws IOException {
        String folder = checkout.folder().toString();
        for (int round = 0; round <= runs; round++) {
            if (round == 1) {
                rows.clear();
            }
            checkout.put(solution.variant(edits++));
            add(MAVEN, checkout.mavenTest());
            add("`mvn -o test`, nothing changed", checkout.mavenTest());
            add("`./satlab grade`, cold", grade(List.of(launcher(checkout), "grade", "--fail-under", "100")));
            add("the instructor's, with hidden cases", grade(Satlab.command("grade", folder, "--fail-under", "100")));
        }
    }

    private void watch(Solution solution, StudentCheckout checkout, int stage)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(launcher(checkout), "grade", "--watch", "--stage", "" + stage)
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            awaitFullMarks(output);
            for (int save = 0; save < runs; save++) {
                // Nobody saves again at once, and the JVM uses the pause to compile.
                Thread.sleep(1000);
                long start = System.nanoTime();
                checkout.put(solution.variant(edits++));
                awaitFullMarks(output);
                double seconds = (System.nanoTime() - start) / 1e9;
                long memory = TimedRun.residentBytes(process.toHandle());
                add("`--watch --stage " + stage + "`, save to result", new TimedRun(seconds, 0, "", false, memory));
            }
        } finally {
            TimedRun.kill(process);
        }
    }

    private static void awaitFullMarks(BufferedReader output) throws IOException {
        String line = output.readLine();
        while (line != null && !line.startsWith("Score: ")) {
            line = output.readLine();
        }
        if (line == null || !line.startsWith("Score: 100 / 100")) {
            throw new BadInput("--watch did not give the solution full marks: " + line);
        }
    }

    private static String launcher(StudentCheckout checkout) {
        return checkout.folder().resolve("satlab").toString();
    }

    private static TimedRun grade(List<String> command) throws IOException {
        return StudentCheckout.succeeded("satlab grade", TimedRun.of(command, CAP));
    }

    private void add(String row, TimedRun run) {
        rows.computeIfAbsent(row, name -> new ArrayList<>()).add(run);
    }

    private void print() {
        PrintWriter out = spec.commandLine().getOut();
        out.printf("Median of %d runs, Java %s%n%n", runs, Runtime.version());
        out.printf("| Run | Seconds | Of Maven's | Peak MB, all processes |%n|---|--:|--:|--:|%n");
        rows.forEach((name, timed) -> out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.0f |%n",
                name,
                TimedRun.medianSeconds(timed),
                TimedRun.medianSeconds(timed) / TimedRun.medianSeconds(rows.get(MAVEN)),
                timed.stream().mapToLong(TimedRun::peakBytes).max().orElseThrow() / MB));
    }
}
