package satlab.grader.meter;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import org.apiguardian.api.API;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/**
 * The step budget. Instrumented code counts a step on every call and backward jump. Once stopped, every further step
 * throws again, so a {@code catch} can neither loop nor call; and the stop is remembered, so it cannot return a value
 * that counts either.
 *
 * <p>What is left of a budget is {@code fuel + reserve}. A step only counts the fuel down, and the fuel lasts until
 * the stack is next to be looked at: by {@link Spending}, {@link Profile} or {@link Depth}.
 *
 * <p>The state is static because a tick must cost next to nothing. A worker runs one test at a time.
 */
@SuppressWarnings({"StaticAssignmentOfThrowable", "DoNotCallSuggester"}) // Remembering and throwing stops is its job.
@API(status = API.Status.MAINTAINED)
public final class Meter {
    /** The name of the class loader that defines submitted classes, by which a stack trace tells them apart. */
    public static final String SUBMISSION_LOADER = "submission";

    // Finite, because a lazy answer can carry submitted code into the suite that inspects it.
    private static final long SUITE_ALLOWANCE = 4_000_000_000L;

    // The stack is sampled this many times in the second half of a budget.
    private static final int SLICES = 31;

    private static long fuel = SUITE_ALLOWANCE;
    private static long reserve;
    private static long budget;
    private static long remaining;
    private static long leftAtSample;
    private static long leftAtCount;
    private static long total;
    private static long fuelAtPause;
    private static double tightest;
    private static int pauses;
    private static boolean inside;
    private static boolean installed;
    private static long overflows;
    private static boolean strained;
    private static boolean forfeited;
    private static VirtualMachineError stop;
    private static Random random = new Random(0);
    private static Spending spending = new Spending();

    private Meter() {}

    /** Records that the submitted code is instrumented, so that its steps are counted. */
    public static void install() {
        installed = true;
    }

    public static boolean installed() {
        return installed;
    }

    /** Starts a fresh budget, shared by the calls that follow. */
    public static void allow(long steps) {
        budget = steps;
        remaining = steps;
        reserve = 0;
        leftAtSample = steps / 2;
        fuel = SUITE_ALLOWANCE;
        stop = null;
        random = new Random(0);
        spending = new Spending();
    }

    /** Says whether the next group of cases is lost already. The worker skips such a group itself. */
    public static void forfeit(boolean lost) {
        forfeited = lost;
    }

    public static boolean forfeited() {
        return forfeited;
    }

    /** Charges what follows to the budget. */
    public static void enter() {
        inside = true;
        leftAtCount = remaining - Depth.FIRST_COUNT;
        spending.newCall();
        handOut(remaining);
    }

    /** Stops charging to the budget. */
    public static void leave() {
        if (fuel + reserve < 0 && stop == null) {
            stop = ranOut();
        }
        long left = Math.max(fuel + reserve, 0);
        total += remaining - left;
        Profile.add(remaining - left);
        remaining = left;
        reserve = 0;
        tightest = Math.max(tightest, 1 - (double) remaining / Math.max(budget, 1));
        inside = false;
        fuel = SUITE_ALLOWANCE;
        Memo.forget();
    }

    /** Throws whatever stopped the submission since the budget began, even if the submission caught it. */
    public static void rethrowStop() {
        if (stop != null) {
            throw stop;
        }
    }

    /** Returns the steps charged since the JVM began. Another thread may read it, and sees it a little late. */
    public static long steps() {
        return inside ? total + remaining - fuel - reserve : total;
    }

    /** Takes steps out of that count, though not out of any budget. */
    public static void discount(long steps) {
        total -= steps;
    }

    /** Returns the largest part of any budget, from 0 to 1, that was spent since this was last asked. */
    public static double takeTightest() {
        double taken = tightest;
        tightest = 0;
        return taken;
    }

    /** Tells whether submitted code has been called and has not yet returned. */
    public static boolean inside() {
        return inside;
    }

    /** Tells whether the stack or the heap has ever run out in a way that leaves the JVM unfit for reuse. */
    public static boolean strained() {
        return strained || pauses != 0;
    }

    /** Returns a count that goes up whenever the stack overflows. */
    public static long overflows() {
        return overflows;
    }

    /** Counts one step. */
    public static void tick() {
        if (--fuel < 0) {
            refuel();
        }
    }

    /** Counts one step, and leaves it to the next {@link #tick} to notice if it was one too many. */
    public static void count() {
        fuel--;
    }

    /** Counts one turn of a submitted loop, which spans these lines. */
    public static void turn(String file, int firstLine, int lastLine) {
        if (fuel + reserve < budget / 2) {
            spending.turned(file, firstLine, lastLine);
        }
        tick();
    }

    /** Tells whether these steps would leave half the budget. Beyond that, the report needs to see real calls. */
    static boolean affords(long steps) {
        return inside && stop == null && !Initialisers.running() && fuel + reserve - steps > budget / 2;
    }

    /** Charges for work done outside instrumented code. The next tick collects, so the JDK is never cut short. */
    static void owe(long steps) {
        fuel -= steps;
    }

    /** Stands before a search of a Java collection, so that a scan in the JDK costs what a written loop would. */
    public static void searching(Object collection, Object sought) {
        if (collection instanceof List<?> || collection instanceof Queue<?>) {
            owe(((Collection<?>) collection).size() / 2);
        }
    }

    /** Opens a library class's initialiser, which is free: only the first submission in a JVM would pay for it. */
    public static void pause() {
        if (pauses++ == 0) {
            fuelAtPause = fuel;
            fuel = SUITE_ALLOWANCE;
        }
    }

    /** Closes a library class's initialiser. */
    public static void resume() {
        if (--pauses == 0) {
            fuel = fuelAtPause;
        }
    }

    /** Sees each exception that is caught. How far code gets before the stack or heap ends varies, so it must fail. */
    public static void caught(Throwable thrown) {
        if (thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError) {
            overflows += thrown instanceof StackOverflowError ? 1 : 0;
            halt((VirtualMachineError) thrown);
            strained = strained || !(thrown instanceof StackOverflowError overflow && Overflow.harmless(overflow));
        }
    }

    /** Like {@link #caught}, for instrumented code. The stack may still be full there, so this looks no closer. */
    public static void handling(Throwable thrown) {
        if (thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError) {
            overflows += thrown instanceof StackOverflowError ? 1 : 0;
            strained = true;
            halt((VirtualMachineError) thrown);
        }
    }

    /** Stands before an instruction that submitted code may not run. */
    public static void forbidden(String member, String file, int line) {
        throw halt(new Stop(Status.FORBIDDEN, member + " is not allowed in an exercise", new Place(file, line)));
    }

    /** Stands in for the body of a method that did not compile. */
    public static Error notCompiled(String why, String file, int line) {
        return halt(new Stop(Status.NOT_COMPILED, why, new Place(file, line)));
    }

    /** Stands in for the body of a method whose file was not handed in. */
    public static Error missing(String why, String file, int line) {
        return halt(new Stop(Status.TODO, why, new Place(file, line)));
    }

    /** Stands in for the system's clocks, so that leftover timing code neither fails nor varies. */
    public static long clock() {
        return 0;
    }

    /** Stands in for unseeded randomness, which would make a mark a matter of luck. */
    public static Random random() {
        Memo.disturb();
        return random;
    }

    /** Returns a frame's line if it is submitted code, and else no place. */
    public static Place place(StackTraceElement frame) {
        boolean submitted = SUBMISSION_LOADER.equals(frame.getClassLoaderName())
                && frame.getFileName() != null
                && frame.getLineNumber() > 0;
        return submitted ? new Place(frame.getFileName(), frame.getLineNumber()) : Place.NONE;
    }

    /** Sets the running budget aside, and starts another that nobody is charged for. */
    static Account suspend(long steps) {
        Account account = new Account(fuel, reserve, budget, stop, random, spending);
        fuel = steps;
        reserve = 0;
        budget = steps;
        stop = null;
        random = new Random(0);
        spending = new Spending();
        return account;
    }

    /** Goes back to a budget that was set aside, and returns the steps taken since. */
    static long restore(Account account) {
        long taken = budget - Math.max(fuel + reserve, 0);
        fuel = account.fuel();
        reserve = account.reserve();
        budget = account.budget();
        stop = account.stop();
        random = account.random();
        spending = account.spending();
        return taken;
    }

    /** Returns what has stopped the submission, or null. */
    static VirtualMachineError stop() {
        return stop;
    }

    static VirtualMachineError halt(VirtualMachineError cause) {
        if (stop == null) {
            stop = cause;
        }
        // What is left of the budget moves to the reserve, which is not handed out after a stop.
        reserve = Math.max(fuel + reserve, 0);
        fuel = 0;
        return stop;
    }

    /** Takes back a stop, and hands out again what was left of the budget. */
    static void forgive() {
        long left = fuel + reserve;
        stop = null;
        reserve = 0;
        fuel = left;
        if (inside && !Initialisers.running()) {
            handOut(left);
        }
    }

    /** Makes fuel of the steps up to the next look at the stack. */
    private static void handOut(long left) {
        long nextLook = Math.max(Math.max(leftAtSample, leftAtCount), left - Profile.untilDue(remaining - left));
        reserve = stop != null ? left : Math.min(Math.max(nextLook, 0), left);
        fuel = left - reserve;
    }

    private static void refuel() {
        long left = fuel + reserve;
        if (stop == null && inside && left >= 0) {
            look(left);
            handOut(left);
            return;
        }
        throw halt(stop == null ? ranOut() : stop);
    }

    private static Stop ranOut() {
        return spending.stop(String.format(Locale.ROOT, "still running when the budget of %,d steps ran out", budget));
    }

    private static void look(long left) {
        if (left < leftAtSample) {
            leftAtSample = left - budget / 2 / SLICES;
            spending.sample();
        }
        if (Profile.untilDue(remaining - left) < 0) {
            Profile.sample(remaining - left);
        }
        if (left < leftAtCount) {
            long steps = Depth.count();
            if (steps == 0) {
                throw halt(new StackOverflowError());
            }
            leftAtCount = left - steps;
        }
    }

    /** A budget that has been set aside. */
    record Account(long fuel, long reserve, long budget, VirtualMachineError stop, Random random, Spending spending) {}
}
