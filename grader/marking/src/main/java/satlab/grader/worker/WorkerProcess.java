package satlab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** One worker JVM, from its start to its death. */
final class WorkerProcess {
    private static final int LONGEST_COMPLAINT = 2000;

    // Bubblewrap dies with the thread that started it, so that thread must last.
    private static final ScheduledThreadPoolExecutor KEEPER = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "worker keeper");
        thread.setDaemon(true);
        return thread;
    });

    static {
        KEEPER.setRemoveOnCancelPolicy(true);
    }

    private final Jail jail;
    private boolean jailed;
    private Process process;
    private Channel channel;

    /** Starts the JVM, and does not wait for it. */
    WorkerProcess(Jail jail) {
        this.jail = jail;
        spawn();
    }

    /** Tells whether it runs in bubblewrap. */
    boolean jailed() {
        connect();
        return jailed;
    }

    /** Sends requests, and returns the reply to the last; a worker that dies or outlasts the limit has crashed. */
    Message ask(List<Message> requests, Duration limit) {
        connect();
        ScheduledFuture<?> deadline = KEEPER.schedule(this::kill, limit.toMillis(), TimeUnit.MILLISECONDS);
        try {
            for (Message request : requests) {
                channel.send(request);
            }
            return channel.receive();
        } catch (IOException e) {
            boolean late = deadline.getDelay(TimeUnit.MILLISECONDS) <= 0;
            return new Message.Crashed(late ? "still running after " + limit.toSeconds() + " s" : "the JVM died");
        } finally {
            deadline.cancel(false);
        }
    }

    /** Ends it, and returns once it is gone. */
    void stop() {
        // It ends by itself when its input does. A rehearsal writes its archive on the way out.
        closeInput();
        long patience = WorkerCommand.REHEARSAL ? 60 : 2;
        if (process.onExit().completeOnTimeout(null, patience, TimeUnit.SECONDS).join() == null) {
            kill();
            process.onExit().join();
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    private void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            kill();
        }
    }

    private void spawn() {
        Optional<Path> bubblewrap = jail.program();
        jailed = bubblewrap.isPresent();
        ProcessBuilder command = WorkerCommand.of(bubblewrap);
        process = CompletableFuture.supplyAsync(() -> start(command), KEEPER).join();
    }

    private static Process start(ProcessBuilder command) {
        try {
            return command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String complaint() throws IOException {
        return new String(process.getErrorStream().readNBytes(LONGEST_COMPLAINT), UTF_8).strip();
    }

    private void connect() {
        try {
            while (channel == null) {
                if (process.getInputStream().read() == WorkerMain.HELLO) {
                    channel = new Channel(process.getInputStream(), process.getOutputStream());
                } else if (jailed) {
                    // Many containers have bubblewrap and forbid what it needs.
                    jail.failed(complaint());
                    spawn();
                } else {
                    throw new WorkerLost("the worker JVM does not start: " + complaint());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
