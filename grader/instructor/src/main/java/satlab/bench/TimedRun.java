package satlab.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import satlab.formats.Text;

/**
 * One process, measured from outside.
 *
 * @param seconds wall time from start to exit
 * @param exitCode meaningless if the run was capped
 * @param output standard output and standard error together
 * @param capped whether it was killed, with its descendants, for running too long
 * @param peakBytes see {@link #residentBytes}; sampled, so 0 for a very short run
 */
record TimedRun(double seconds, int exitCode, String output, boolean capped, long peakBytes) {
    private static final long SAMPLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    static TimedRun of(List<String> command, Duration cap) throws IOException {
        return of(new ProcessBuilder(command), cap);
    }

    /** Runs a command in the builder's folder and environment, with nothing on its standard input. */
    static TimedRun of(ProcessBuilder builder, Duration cap) throws IOException {
        // A file, since a full pipe would make the process wait for us.
        Path log = Files.createTempFile("satlab-bench", ".log");
        try {
            return measure(builder.redirectErrorStream(true).redirectOutput(log.toFile()), cap, log);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            Files.deleteIfExists(log);
        }
    }

    private static TimedRun measure(ProcessBuilder builder, Duration cap, Path log)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            long peak = 0;
            long left = cap.toNanos();
            while (left > 0 && !process.waitFor(Math.min(left, SAMPLE_NANOS), TimeUnit.NANOSECONDS)) {
                peak = Math.max(peak, residentBytes(process.toHandle()));
                left = cap.toNanos() - (System.nanoTime() - start);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            boolean capped = process.isAlive();
            kill(process);
            int exitCode = process.waitFor();
            return new TimedRun(seconds, exitCode, Text.decode(Files.readAllBytes(log)), capped, peak);
        } finally {
            kill(process);
        }
    }

    static double medianSeconds(List<TimedRun> runs) {
        return runs.stream().map(TimedRun::seconds).sorted().toList().get(runs.size() / 2);
    }

    /** Kills a process and its descendants, if it is still running. */
    static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /**
     * Returns the resident memory of a process and its descendants now, or 0 where there is no {@code /proc}. Pages
     * that they share count once for each, so it errs on the high side.
     */
    static long residentBytes(ProcessHandle root) {
        return ownBytes(root) + root.descendants().mapToLong(TimedRun::ownBytes).sum();
    }

    private static long ownBytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
