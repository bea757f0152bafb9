package satlab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/** One worker JVM, from its start to its death, which it blames on the submission or on the machine. */
final class WorkerProcess {
    private static final int LONGEST_COMPLAINT = 2000;
    private static final Duration START_LIMIT = Duration.ofSeconds(60);
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);
    private static final long LOOK_SECONDS = 5;
    private static final int SIGNALLED = 128;

    /** The JVM's own way out, SIGABRT and SIGSEGV. Nothing in a worker can raise another signal. */
    private static final Set<Integer> CRASHES = Set.of(WorkerMain.CRASHED, SIGNALLED + 6, SIGNALLED + 11);

    // Bubblewrap dies with the thread that started it, so that thread must last.
    private static final ScheduledThreadPoolExecutor KEEPER = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "worker keeper");
        thread.setDaemon(true);
        return thread;
    });

    static {
        KEEPER.setRemoveOnCancelPolicy(true);
    }

    private static final AtomicReference<Early> EARLY = new AtomicReference<>();

    private record Early(Optional<Path> bubblewrap, CompletableFuture<Process> process) {}

    private final Jail jail;
    private boolean jailed;
    private boolean used;
    private CompletableFuture<Process> process;
    private Channel channel;

    /** Starts the JVM, and does not wait for it. */
    WorkerProcess(Jail jail) {
        this.jail = jail;
        spawn();
    }

    /** Tells whether it has had a request. */
    boolean used() {
        return used;
    }

    /** Tells whether it runs in bubblewrap. */
    boolean jailed() {
        connect();
        return jailed;
    }

    /**
     * Sends requests, and returns the reply to the last.
     *
     * @param limit of processor time, after which the worker has {@linkplain Message.Crashed crashed}
     * @throws WorkerLost if it was killed from outside, or the machine does not let it run
     */
    Message ask(List<Message> requests, Duration limit) {
        connect();
        used = true;
        Vigil vigil = new Vigil(process.join(), limit, IDLE_LIMIT);
        ScheduledFuture<?> watching = watch(vigil);
        try {
            for (Message request : requests) {
                channel.send(request);
            }
            return channel.receive();
        } catch (IOException e) {
            int exitCode = stop();
            return switch (vigil.finding()) {
                case OVERDUE ->
                    new Message.Crashed("still running after " + limit.toSeconds() + " s of processor time");
                case STARVED -> throw new WorkerLost("the machine gave the worker no processor time");
                case NOTHING -> {
                    if (!CRASHES.contains(exitCode)) {
                        throw new WorkerLost("the worker was killed (" + describe(exitCode) + ")");
                    }
                    yield new Message.Crashed("the JVM crashed");
                }
            };
        } finally {
            watching.cancel(false);
        }
    }

    /** Ends it, and returns its exit code once it is gone. */
    int stop() {
        Process started = process.exceptionally(failure -> null).join();
        if (started == null) {
            return -1;
        }
        // It ends by itself when its input does. A rehearsal writes its archive on the way out.
        try {
            started.getOutputStream().close();
        } catch (IOException gone) {
            // Its exit code will say why.
        }
        long seconds = WorkerCommand.REHEARSAL ? 60 : 2;
        if (started.onExit().completeOnTimeout(null, seconds, TimeUnit.SECONDS).join() == null) {
            Vigil.kill(started);
            started.onExit().join();
        }
        return started.exitValue();
    }

    private ScheduledFuture<?> watch(Vigil vigil) {
        return KEEPER.scheduleWithFixedDelay(vigil, LOOK_SECONDS, LOOK_SECONDS, TimeUnit.SECONDS);
    }

    private static String describe(int exitCode) {
        return exitCode > SIGNALLED ? "signal " + (exitCode - SIGNALLED) : "exit code " + exitCode;
    }

    private void spawn() {
        Optional<Path> bubblewrap = jail.program();
        jailed = bubblewrap.isPresent();
        Early early = EARLY.getAndSet(null);
        process = early != null && early.bubblewrap().equals(bubblewrap) ? early.process() : start(bubblewrap, false);
    }

    /** Starts the JVM that the next worker will have. If nobody takes it, it ends when this one does. */
    static void startEarly() {
        Optional<Path> bubblewrap = WorkerCommand.bubblewrap();
        EARLY.set(new Early(bubblewrap, start(bubblewrap, true)));
    }

    private static CompletableFuture<Process> start(Optional<Path> bubblewrap, boolean brief) {
        return CompletableFuture.supplyAsync(() -> start(WorkerCommand.of(bubblewrap, brief)), KEEPER);
    }

    private static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException e) {
            throw new CompletionException(e);
        }
    }

    private void connect() {
        while (channel == null) {
            try {
                channel = greet(process.join());
            } catch (IOException | CompletionException e) {
                String complaint = (e.getCause() == null ? e : e.getCause()).getMessage();
                if (!jailed) {
                    throw new WorkerLost("the worker JVM does not start: " + complaint);
                }
                // Many containers have bubblewrap and forbid what it needs.
                jail.failed(complaint);
                spawn();
            }
        }
    }

    private Channel greet(Process started) throws IOException {
        Vigil vigil = new Vigil(started, START_LIMIT, IDLE_LIMIT);
        ScheduledFuture<?> watching = watch(vigil);
        try {
            if (started.getInputStream().read() == WorkerMain.HELLO) {
                return new Channel(started.getInputStream(), started.getOutputStream());
            }
            String complaint = new String(started.getErrorStream().readNBytes(LONGEST_COMPLAINT), UTF_8).strip();
            int exitCode = stop();
            if (exitCode > SIGNALLED && !CRASHES.contains(exitCode)) {
                throw new WorkerLost("the worker was killed as it started (" + describe(exitCode) + ")");
            }
            throw new IOException(complaint.isEmpty() ? describe(exitCode) : complaint.replaceAll("\\s+", " "));
        } finally {
            watching.cancel(false);
        }
    }
}
