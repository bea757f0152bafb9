package satlab.grader.worker;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import satlab.grader.meter.Meter;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/**
 * Notices a loop inside the JDK, where no steps are counted. It goes by processor time, so a busy machine makes it
 * wait longer and never bark sooner.
 */
final class Watchdog extends TimerTask {
    private static final Duration WINDOW = Duration.ofSeconds(8);
    private static final Duration LONGEST = Duration.ofMinutes(5);

    // Metered code takes hundreds of millions of steps in a window.
    private static final long FEWEST_STEPS_IN_A_WINDOW = 2_000_000;
    private static final long PERIOD_MILLIS = 1000;
    private static final Timer TIMER = new Timer(true);

    private static Watchdog current;

    private final Thread watched = Thread.currentThread();
    private final Consumer<Outcome> bark;
    private long start = -1;
    private long windowStart = -1;
    private long stepsAtStart;

    private Watchdog(Consumer<Outcome> bark) {
        this.bark = bark;
    }

    /** Watches the calling thread until {@link #rest}. */
    static void watch(Consumer<Outcome> bark) {
        current = new Watchdog(bark);
        TIMER.schedule(current, PERIOD_MILLIS, PERIOD_MILLIS);
    }

    static void rest() {
        current.cancel();
        TIMER.purge();
    }

    @Override
    public void run() {
        try {
            long now = ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
            start = start < 0 ? now : start;
            if (now - start > LONGEST.toNanos()) {
                giveUp("still running after " + LONGEST.toMinutes() + " minutes of processor time");
            } else if (windowStart < 0 || Math.abs(Meter.steps() - stepsAtStart) >= FEWEST_STEPS_IN_A_WINDOW) {
                windowStart = now;
                stepsAtStart = Meter.steps();
            } else if (now - windowStart > WINDOW.toNanos() && (Meter.inside() || place().known())) {
                // With no submitted line on the stack, it is the suite that is busy.
                giveUp("still running inside a call to the JDK, with no end in sight");
            }
        } catch (OutOfMemoryError e) {
            // The submission has filled the heap, and will be told so. Dying here would end the timer for good.
            windowStart = -1;
        }
    }

    private void giveUp(String why) {
        cancel();
        bark.accept(Outcome.lost(Status.OVER_BUDGET, why, place()));
    }

    private Place place() {
        return Arrays.stream(watched.getStackTrace())
                .map(Meter::place)
                .filter(Place::known)
                .findFirst()
                .orElse(Place.NONE);
    }
}
