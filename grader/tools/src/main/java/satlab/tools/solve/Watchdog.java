package satlab.tools.solve;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.host.Terminal;
import satlab.tools.course.Course;

/**
 * Runs a search on a thread of its own, so that the time limit and Ctrl-C work whatever it is doing, and a terminal
 * shows its progress. After Ctrl-C the JVM stays until {@link #close}, so the command can print how things ended.
 */
@API(status = API.Status.MAINTAINED)
public final class Watchdog implements AutoCloseable {
    private static final long TICK_MILLIS = 50;
    private static final long GRACE_MILLIS = 1000;
    private static final long PROGRESS_NANOS = 1_000_000_000;
    private static final int PROGRESS_WIDTH = 79;
    private static final int LAST_WORDS_SECONDS = 10;

    private final double timeout;
    private final PrintWriter err;
    private final Thread hook = new OnSignal();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean signalled;
    private volatile int exitCode = 2;
    private String stopped;
    private int shown;

    /** A search. It should end soon once its thread is interrupted. */
    public interface Work<T> {
        /** Does the work, and returns its result. */
        T call() throws Exception;

        /** Says in a few words how far it is, or nothing to keep quiet. Another thread asks. */
        String progress();
    }

    /** Allows {@code timeout} seconds, which may be infinite. */
    public Watchdog(double timeout, PrintWriter err) {
        if (Double.isNaN(timeout) || timeout <= 0) {
            throw new BadInput("--timeout needs a number of seconds above 0");
        }
        this.timeout = timeout;
        this.err = err;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns the work's result, or nothing if it was {@linkplain #whyStopped stopped}; throws what it throws. */
    public <T> Optional<T> run(Work<T> work) throws Exception {
        Worker<T> worker = new Worker<>(work);
        worker.setDaemon(true);
        worker.start();
        stopped = await(worker);
        if (stopped != null) {
            worker.interrupt();
            worker.join(GRACE_MILLIS);
        } else if (worker.failure instanceof OutOfMemoryError) {
            stopped = "out of memory; Java's -Xmx option gives it more";
        } else if (worker.failure instanceof Error error) {
            throw error;
        } else if (worker.failure instanceof Exception exception) {
            throw exception;
        }
        return stopped == null ? Optional.of(worker.result) : Optional.empty();
    }

    /** Says what stopped the work. */
    public String whyStopped() {
        return stopped;
    }

    /** Returns the code, having noted it as the one to exit with should Ctrl-C have been pressed. */
    public int exit(int code) {
        exitCode = code;
        return code;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            signalled = true;
        }
    }

    /** Waits for the worker to end, or returns why it must stop. */
    private String await(Worker<?> worker) throws InterruptedException {
        long start = System.nanoTime();
        long due = PROGRESS_NANOS;
        try {
            while (true) {
                worker.join(TICK_MILLIS);
                long elapsed = System.nanoTime() - start;
                if (signalled) {
                    return "interrupted";
                } else if (!worker.isAlive()) {
                    return null;
                } else if (elapsed >= timeout * 1e9) {
                    return "the time limit was reached";
                } else if (elapsed >= due && Terminal.showsErrors()) {
                    due += PROGRESS_NANOS;
                    String progress = worker.work.progress();
                    show(progress.isEmpty() ? "" : elapsed / PROGRESS_NANOS + " s: " + progress);
                } else if (elapsed >= due) {
                    due = Long.MAX_VALUE;
                }
            }
        } finally {
            show("");
        }
    }

    /** Replaces the progress line, and leaves the cursor at its start. */
    private void show(String text) {
        if (shown > 0 || !text.isEmpty()) {
            String line = text.substring(0, Math.min(text.length(), PROGRESS_WIDTH));
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
            err.flush();
            shown = line.length();
        }
    }

    private static final class Worker<T> extends Thread {
        private final Work<T> work;
        private T result;
        private Throwable failure;

        Worker(Work<T> work) {
            super(null, null, "search", Course.STACK_BYTES);
            this.work = work;
        }

        @Override
        public void run() {
            try {
                result = work.call();
            } catch (Exception | Error e) {
                failure = e;
            }
        }
    }

    private final class OnSignal extends Thread {
        @Override
        public void run() {
            signalled = true;
            try {
                if (closed.await(LAST_WORDS_SECONDS, TimeUnit.SECONDS)) {
                    Outputs.discardUnfinished();
                    Runtime.getRuntime().halt(exitCode);
                }
            } catch (InterruptedException e) {
                interrupt();
            }
        }
    }
}
