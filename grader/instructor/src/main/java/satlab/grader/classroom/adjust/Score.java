package satlab.grader.classroom.adjust;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.grader.report.FinalMark;

/**
 * A student's points once every change is applied.
 *
 * @param points of each stage, exercise and manual item, by the names that the sheet uses; empty if nothing was marked
 * @param daysLate empty without a deadline, or if the time is unknown
 * @param penalty the points that lateness cost
 * @param doubts the reasons for an instructor to look at it
 * @param cleared the reasons, of these or of marking's, that a {@code resolve} row has settled
 */
@API(status = API.Status.MAINTAINED)
public record Score(
        FinalMark mark,
        Map<String, Double> points,
        boolean late,
        OptionalInt daysLate,
        double penalty,
        List<String> doubts,
        LateCount lateness,
        Set<String> cleared) {
    /** Makes one with no account of its lateness, and nothing settled. */
    public Score(
            FinalMark mark,
            Map<String, Double> points,
            boolean late,
            OptionalInt daysLate,
            double penalty,
            List<String> doubts) {
        this(mark, points, late, daysLate, penalty, doubts, LateCount.NONE, Set.of());
    }

    /** Names the manual items that are yet to be set. While there is one, the score is no grade. */
    public List<String> awaited() {
        return mark.manual().stream()
                .filter(FinalMark.Manual::awaited)
                .map(FinalMark.Manual::name)
                .toList();
    }
}
