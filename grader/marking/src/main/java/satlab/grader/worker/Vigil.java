package satlab.grader.worker;

import java.time.Duration;
import java.util.stream.Stream;

/** Looks at a worker from outside while a request is open, and kills it if it is overdue or starved. */
final class Vigil implements Runnable {
    /** Why the worker was killed. */
    enum Finding {
        NOTHING,
        /** It used up its processor time, which is the submission's doing however busy the machine is. */
        OVERDUE,
        /** It was stopped, or the machine never got round to it. */
        STARVED
    }

    // A JVM's own threads use a little time even when it does nothing.
    private static final long PROGRESS_NANOS = Duration.ofSeconds(1).toNanos();

    private final Process process;
    private final Duration limit;
    private final Duration idle;
    private volatile Finding finding = Finding.NOTHING;
    private long usedAtStart = -1;
    private long usedAtProgress;
    private long progressedAt;

    Vigil(Process process, Duration limit, Duration idle) {
        this.process = process;
        this.limit = limit;
        this.idle = idle;
    }

    static void kill(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        // Unlike the process's own method, the handle's leaves the pipes open for what is still to be read.
        process.toHandle().destroyForcibly();
    }

    Finding finding() {
        return finding;
    }

    @Override
    public void run() {
        long used = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .flatMap(handle -> handle.info().totalCpuDuration().stream())
                .mapToLong(Duration::toNanos)
                .sum();
        if (usedAtStart < 0 || used - usedAtProgress >= PROGRESS_NANOS) {
            usedAtStart = usedAtStart < 0 ? used : usedAtStart;
            usedAtProgress = used;
            progressedAt = System.nanoTime();
        }
        if (used - usedAtStart > limit.toNanos()) {
            end(Finding.OVERDUE);
        } else if (System.nanoTime() - progressedAt > idle.toNanos()) {
            end(Finding.STARVED);
        }
    }

    private void end(Finding why) {
        if (finding == Finding.NOTHING) {
            finding = why;
        }
        kill(process);
    }
}
