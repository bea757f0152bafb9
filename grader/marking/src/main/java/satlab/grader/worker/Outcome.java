package satlab.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/**
 * How an exercise's tests went.
 *
 * @param failure the one to show; its status is {@code PASSED} if there is none
 * @param steps taken on the public cases
 * @param spent by group, the largest part of a budget that it used, from 0 to 1
 * @param notes what else the run found out about the submission
 */
@API(status = API.Status.MAINTAINED)
public record Outcome(
        List<GroupResult> groups,
        Failure failure,
        long steps,
        Map<String, Double> spent,
        String output,
        List<Note> notes)
        implements Serializable {
    /** Makes an outcome without notes. */
    public Outcome(List<GroupResult> groups, Failure failure, long steps, Map<String, Double> spent, String output) {
        this(groups, failure, steps, spent, output, List.of());
    }

    /** Makes the outcome of tests that could not be run to their end, which earns nothing. */
    static Outcome lost(Status status, String why, Place place) {
        return new Outcome(List.of(), Failure.of(status, why, place), 0, Map.of(), "");
    }

    public Status status() {
        return failure.status();
    }

    /** Returns the part of the exercise's points that was earned, from 0 to 1. */
    public double share() {
        int all = groups.stream().mapToInt(GroupResult::weight).sum();
        int passed = groups.stream()
                .filter(GroupResult::passed)
                .mapToInt(GroupResult::weight)
                .sum();
        return all == 0 ? 0 : (double) passed / all;
    }
}
