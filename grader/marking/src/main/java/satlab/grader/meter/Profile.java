package satlab.grader.meter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Place;

/**
 * Where an exercise's steps go while it passes, and how they grow with its input. The stack is sampled at fixed steps,
 * so the answer never varies.
 */
@API(status = API.Status.INTERNAL)
public final class Profile {
    // Each gap is this part of the steps so far, so a long run costs few more samples than a short one.
    private static final int GAPS = 16;
    private static final double LEAST_SHARE = 0.5;

    private static final List<Sample> SAMPLES = new ArrayList<>();
    private static final List<Cost> COSTS = new ArrayList<>();
    private static boolean on;
    private static long taken;
    private static long sampled;
    private static long due;
    private static long takenBeforeCase;

    /** A line of submitted code, the method that it was calling, and the part of all steps that went there. */
    public record Spot(Place place, String callee, double share) implements Serializable {}

    /** The steps of a case that cost twice as much as any listed before it. */
    public record Cost(int size, long steps) implements Serializable {}

    /**
     * What was found.
     *
     * @param spots the calls that took most of the steps, outermost first, down to the first call of another exercise
     */
    public record Steps(List<Spot> spots, List<Cost> costs) implements Serializable {}

    private record Sample(Throwable stack, long steps) {}

    private record Call(Place place, String callee) {}

    private Profile() {}

    /** Starts afresh. The first sample is taken after this many steps. */
    public static void begin(long steps) {
        SAMPLES.clear();
        COSTS.clear();
        on = true;
        taken = 0;
        takenBeforeCase = 0;
        due = steps;
    }

    /** Stops sampling, and keeps what was found. */
    public static void end() {
        on = false;
    }

    /** Hears from a suite that a case has passed. Its size is asked for only if the case was costly. */
    public static void passed(IntSupplier size) {
        long steps = taken - takenBeforeCase;
        takenBeforeCase = taken;
        if (on && (COSTS.isEmpty() || steps > 2 * COSTS.get(COSTS.size() - 1).steps())) {
            COSTS.add(new Cost(size.getAsInt(), steps));
        }
    }

    /** Tells whether a case has passed since {@link #begin}. */
    public static boolean anyPassed() {
        return !COSTS.isEmpty();
    }

    /** Reads the samples, which are of this exercise. */
    public static Steps of(Exercise exercise) {
        return new Steps(spots(exercise), List.copyOf(COSTS));
    }

    private static List<Spot> spots(Exercise exercise) {
        Map<Call, Long> steps = new LinkedHashMap<>();
        for (Sample sample : SAMPLES) {
            calls(exercise, sample.stack().getStackTrace())
                    .forEach(call -> steps.merge(call, sample.steps(), Long::sum));
        }
        return steps.entrySet().stream()
                .map(call -> new Spot(call.getKey().place(), call.getKey().callee(), (double) call.getValue() / taken))
                .filter(spot -> spot.share() > LEAST_SHARE)
                .toList();
    }

    /** Returns the steps up to the next sample, of a call that has taken {@code soFar}. */
    static long untilDue(long soFar) {
        return on ? due - taken - soFar : Long.MAX_VALUE;
    }

    static void sample(long soFar) {
        long now = taken + soFar;
        SAMPLES.add(new Sample(new Throwable(), SAMPLES.isEmpty() ? now / GAPS : now - sampled));
        sampled = now;
        due = now + now / GAPS;
    }

    /** Adds the steps of a call that has ended. */
    static void add(long steps) {
        taken += steps;
    }

    /** Tells whether a frame is in another exercise, or in a method that was given. */
    private static boolean isOthers(StackTraceElement frame, Exercise exercise) {
        return Spending.exerciseOf(frame)
                .map(owner -> !owner.equals(exercise))
                .orElseGet(() -> Catalogue.file(frame.getClassName()).stream()
                        .flatMap(file -> file.api().stream())
                        .anyMatch(given -> given.getName().equals(frame.getMethodName())));
    }

    private static Set<Call> calls(Exercise exercise, StackTraceElement[] trace) {
        Set<Call> calls = new LinkedHashSet<>();
        Place caller = Place.NONE;
        for (int i = trace.length - 1; i >= 0; i--) {
            Place place = Meter.place(trace[i]);
            if (!place.known()) {
                continue;
            }
            if (isOthers(trace[i], exercise)) {
                // Behind a method reference, the library's frames come between the two.
                if (caller.known()) {
                    calls.add(new Call(caller, trace[i].getMethodName()));
                }
                break;
            }
            caller = place;
            // A call of the same name is a bridge that the compiler made, or a recursion.
            String callee = i == 0 ? "" : trace[i - 1].getMethodName().replace(Memo.SUFFIX, "");
            if (i > 0
                    && !trace[i - 1].getClassName().equals(Meter.class.getName())
                    && !callee.equals(trace[i].getMethodName())) {
                calls.add(new Call(place, callee));
            }
        }
        calls.removeIf(call -> call.callee().contains("$"));
        return calls;
    }
}
