package satlab.grader.classroom.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import satlab.grader.mark.Points;
import satlab.grader.report.FinalMark.Change;
import satlab.grader.report.view.Words;

/**
 * How late one student was, and what that costs.
 *
 * @param days begun after their own deadline; empty without a deadline, or if the times do not say
 * @param waived whether staff gave the total, or lateness costs nothing, so that no free day is spent
 * @param extended whether staff gave an extension, or the upload needed the platform's
 * @param free how many of the days were free ones
 * @param percent of the maximum that the other days cost
 * @param account how it was counted, for the student's report
 * @param reprieve the platform's extension, or the grace, if the upload needed it
 * @param doubts the reasons for an instructor to look at it
 */
@API(status = API.Status.INTERNAL)
public record LateCount(
        OptionalInt days,
        boolean waived,
        boolean extended,
        int free,
        double percent,
        String account,
        Optional<Change> reprieve,
        List<String> doubts) {
    /** For somebody with no upload, or no deadline. */
    public static final LateCount NONE = unknown(false, false, List.of());

    static LateCount unknown(boolean waived, boolean extended, List<String> doubts) {
        return new LateCount(OptionalInt.empty(), waived, extended, 0, 0, "", Optional.empty(), doubts);
    }

    /** Returns the points that it costs, which are never more than the score. */
    double penalty(OptionalDouble score, double max) {
        return Math.min(score.orElse(0), Points.round(percent * max / 100));
    }

    /** Returns the steps for the report, given the total before and after the penalty. */
    List<Change> changes(OptionalDouble before, OptionalDouble after) {
        List<Change> changes = new ArrayList<>(reprieve.stream().toList());
        if (days.orElse(0) > 0) {
            changes.add(
                    new Change("total", Change.Kind.LATE, Words.count(days.getAsInt(), "day"), before, after, account));
        }
        return changes;
    }
}
