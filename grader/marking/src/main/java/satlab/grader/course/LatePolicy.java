package satlab.grader.course;

import java.time.Duration;
import org.apiguardian.api.API;

/**
 * What being late costs.
 *
 * @param penalty percent of the maximum for each day begun
 * @param grace how long after the deadline an upload is still on time
 * @param cap the most that one deadline's lateness costs, in percent of its maximum
 * @param freeDays the late days that cost a student nothing, for the whole term
 */
@API(status = API.Status.INTERNAL)
public record LatePolicy(double penalty, Duration grace, double cap, int freeDays) {
    /** Lateness is reported, and costs nothing. */
    public static final LatePolicy NONE = new LatePolicy(0, Duration.ZERO, 100, 0);

    /** Returns what this many days cost, in percent of the maximum. */
    public double cost(int days) {
        return Math.min(cap, days * penalty);
    }
}
