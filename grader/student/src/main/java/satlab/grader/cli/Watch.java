package satlab.grader.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import satlab.formats.BadInput;
import satlab.grader.cli.Tty.Size;
import satlab.grader.host.Terminal;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.report.Ink;
import satlab.grader.report.view.Sources;
import satlab.grader.source.Submission;

/** {@code grade --watch} on a terminal. Marking has a thread of its own, so that keys work while it runs. */
final class Watch {
    private static final int END_OF_INPUT = 4;
    private static final long SIZE_POLL_MILLIS = 700;

    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Tty tty;
    private final Screen screen;
    private Size size;

    private Watch(Tty tty) {
        this.tty = tty;
        this.screen = new Screen(new Ink(Terminal.colour()), tty.singleKeys());
        this.size = tty.size();
    }

    /** Marks each save until the student quits. */
    static void run(Saves saves, Grader grader, Plan plan, PrintWriter out) {
        Submission first = saves.first();
        Watch watch;
        try (Tty tty = new Tty(out)) {
            watch = new Watch(tty);
            watch.follow(saves, first, grader, plan);
        }
        watch.summary().ifPresent(out::println);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The tasks run until the pool is shut down.
    private void follow(Saves saves, Submission first, Grader grader, Plan plan) {
        ScheduledExecutorService helpers = Executors.newScheduledThreadPool(3, task -> {
            Thread thread = new Thread(task, "watch");
            thread.setDaemon(true);
            return thread;
        });
        helpers.execute(() -> markSaves(saves, first, grader, plan));
        helpers.execute(this::readKeys);
        // Java has no supported way to hear that a window was resized.
        helpers.scheduleWithFixedDelay(this::resize, SIZE_POLL_MILLIS, SIZE_POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            ended.join();
        } finally {
            helpers.shutdownNow();
        }
    }

    private void markSaves(Saves saves, Submission first, Grader grader, Plan plan) {
        try {
            Submission submission = first;
            while (!ended.isDone()) {
                mark(grader, submission, plan);
                submission = saves.next(cause -> update(() -> screen.complain(cause)));
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            ended.completeExceptionally(e);
        }
    }

    private void mark(Grader grader, Submission submission, Plan plan) {
        update(screen::marking);
        try {
            Report report = grader.grade(submission, plan);
            update(() -> screen.show(report, new Sources(submission.files())));
        } catch (MachineFault | BadInput fault) {
            update(() -> screen.complain(fault.getMessage()));
        }
    }

    private void readKeys() {
        try {
            for (int key = System.in.read(); key >= 0 && key != END_OF_INPUT; key = System.in.read()) {
                char letter = Character.toLowerCase((char) key);
                if (letter == 'q') {
                    break;
                }
                update(() -> screen.press(letter));
            }
            ended.complete(null);
        } catch (IOException hungUp) {
            ended.complete(null);
        } catch (RuntimeException bug) {
            ended.completeExceptionally(bug);
        }
    }

    private synchronized Optional<String> summary() {
        return screen.summary();
    }

    private void resize() {
        tty.measure().ifPresent(this::resize);
    }

    private synchronized void resize(Size now) {
        if (!now.equals(size)) {
            update(() -> size = now);
        }
    }

    private synchronized void update(Runnable change) {
        if (!ended.isDone()) {
            change.run();
            tty.draw(screen.frame(size));
        }
    }
}
