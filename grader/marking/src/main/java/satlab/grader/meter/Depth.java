package satlab.grader.meter;

/**
 * Limits recursion by counting calls. How many calls fit on the real stack depends on what the JIT has compiled, and
 * so on who was marked before. A worker's stack is large enough for this limit to come first.
 */
final class Depth {
    private static final long MOST_CALLS = 1_000_000;

    // Counting is slow. A step adds at most one call, so it is done only when the limit may be this far behind.
    private static final long SLACK = 250_000;

    /** The steps that a call may take before its depth is first counted. */
    static final long FIRST_COUNT = MOST_CALLS + SLACK;

    private Depth() {}

    /** Returns the steps until the next count, or 0 if the calls are too deep. */
    static long count() {
        long calls = StackWalker.getInstance()
                .walk(frames -> frames.limit(MOST_CALLS + 1).count());
        return calls > MOST_CALLS ? 0 : FIRST_COUNT - calls;
    }
}
