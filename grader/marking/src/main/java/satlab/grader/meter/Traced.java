package satlab.grader.meter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;

/**
 * What the traced copy of a submission reports to, and asks. That copy runs only after a failure, to explain it, and
 * no mark depends on it.
 */
@API(status = API.Status.INTERNAL)
public final class Traced {
    /** Each site has this many bits in {@link #covered}: it was reached, and its condition failed or held. */
    public static final int BITS = 3;

    private static final int MOST_CALLS = 200;

    private static final List<Call> CALLS = new ArrayList<>();
    private static final Deque<Call> OPEN = new ArrayDeque<>();
    private static BitSet covered = new BitSet();
    private static int alteredSite;
    private static int alteration;

    /** The tests that a jump can make, and the two that need no operands. */
    public enum Relation {
        EQUAL,
        UNEQUAL,
        LESS,
        AT_LEAST,
        GREATER,
        AT_MOST,
        ALWAYS,
        NEVER
    }

    /**
     * A call of another exercise.
     *
     * @param answer null if it has none, or has not returned
     * @param since the count of steps when it began
     */
    public record Call(String exercise, List<Object> arguments, Object answer, long since) {}

    private Traced() {}

    /** Starts a run in which one site takes an alternative, counted from 1. With 0, the code runs as it is written. */
    public static void begin(int site, int alternative) {
        alteredSite = site;
        alteration = alternative;
        covered = new BitSet();
        CALLS.clear();
        OPEN.clear();
    }

    public static BitSet covered() {
        return covered;
    }

    /** Returns the first calls of other exercises that have returned. */
    public static List<Call> calls() {
        return List.copyOf(CALLS);
    }

    /** Tells whether {@link #calls} has every call that has returned. */
    public static boolean complete() {
        return CALLS.size() < MOST_CALLS;
    }

    /** Returns the calls of other exercises that were cut short. */
    public static List<Call> open() {
        return List.copyOf(OPEN);
    }

    /** Returns the alternative that a site is to take. A helper is left alone while another exercise uses it. */
    public static int reach(int site) {
        if (!OPEN.isEmpty()) {
            return 0;
        }
        covered.set(BITS * site);
        return site == alteredSite ? alteration : 0;
    }

    /** Makes a jump's test. */
    public static boolean holds(int left, int right, Relation relation, int site) {
        boolean holds = switch (relation) {
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case LESS -> left < right;
            case AT_LEAST -> left >= right;
            case GREATER -> left > right;
            case AT_MOST -> left <= right;
            case ALWAYS -> true;
            case NEVER -> false;
        };
        if (OPEN.isEmpty()) {
            covered.set(BITS * site + (holds ? 2 : 1));
        }
        return holds;
    }

    /** Makes {@code ==} compare values. */
    public static Object firstIfEqual(Object first, Object second) {
        return Objects.equals(first, second) ? first : second;
    }

    public static void entered(String exercise, Object[] arguments) {
        OPEN.push(new Call(exercise, Arrays.asList(arguments), null, Meter.steps()));
    }

    public static void returned(Object answer) {
        Call call = OPEN.poll();
        if (call != null && complete()) {
            CALLS.add(new Call(call.exercise(), call.arguments(), answer, call.since()));
        }
    }
}
