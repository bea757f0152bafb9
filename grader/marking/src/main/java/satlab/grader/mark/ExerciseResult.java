package satlab.grader.mark;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/**
 * The mark of one exercise.
 *
 * @param status of its tests; a {@code passed} exercise can still lose points to {@code violations}
 * @param message one line that says how the tests went
 * @param place where its method is declared; line 0 if it has none
 * @param failure the smallest failing input, unless it passed
 * @param blockedBy the failing exercises whose faults its failing run met, or may have met
 * @param carried the exercises for which the model answer stood in, under {@code --carry-forward}
 * @param steps taken on the public cases, or 0 unless it passed
 * @param modelSteps taken by the model answer on the same cases, or 0 if that is not recorded
 * @param output what it printed on the failing input, or else on its last one; capped
 * @param failingCallees all the failing exercises that it calls, if it fails itself
 * @param advice the most pressing first
 */
@API(status = API.Status.STABLE)
public record ExerciseResult(
        String name,
        double score,
        double max,
        Status status,
        String message,
        List<Violation> violations,
        Place place,
        List<GroupResult> groups,
        Optional<Failure> failure,
        List<String> blockedBy,
        List<String> carried,
        long steps,
        long modelSteps,
        String output,
        List<String> failingCallees,
        List<Advice> advice) {
    /** Makes a result without advice, whose failing callees are those that block it. */
    public ExerciseResult(
            String name,
            double score,
            double max,
            Status status,
            String message,
            List<Violation> violations,
            Place place,
            List<GroupResult> groups,
            Optional<Failure> failure,
            List<String> blockedBy,
            List<String> carried,
            long steps,
            long modelSteps,
            String output) {
        this(
                name,
                score,
                max,
                status,
                message,
                violations,
                place,
                groups,
                failure,
                blockedBy,
                carried,
                steps,
                modelSteps,
                output,
                blockedBy,
                List.of());
    }

    /** Tells whether it passed its tests and kept the rules. */
    public boolean flawless() {
        return status == Status.PASSED && violations.isEmpty();
    }
}
