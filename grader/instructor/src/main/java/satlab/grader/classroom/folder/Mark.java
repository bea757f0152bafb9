package satlab.grader.classroom.folder;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;

/**
 * One student's mark for a deadline, as its folder keeps it.
 *
 * @param sure whether it is known whose it is
 * @param report its page within the folder; empty if there is none
 */
@API(status = API.Status.INTERNAL)
public record Mark(
        String id,
        Identity who,
        Standing standing,
        OptionalDouble score,
        double max,
        boolean sure,
        String note,
        String report,
        Sum sum) {

    /**
     * How the score came about.
     *
     * @param points of each stage and exercise, in the file's order
     * @param changes the adjustments and the lateness, in words
     * @param awaits the manual items that are not set yet, so that the score is not final
     * @param basis empty in a folder of an earlier release
     */
    public record Sum(
            OptionalDouble automatic,
            Map<String, Double> points,
            String changes,
            boolean late,
            OptionalInt daysLate,
            double penalty,
            String awaits,
            Optional<Basis> basis) {}

    public OptionalDouble percent() {
        return score.stream().map(points -> max == 0 ? 0 : points * 100 / max).findFirst();
    }

    /** Returns the points that staff added, manual items included; below 0 if they took some off. */
    public double byStaff() {
        return Points.round(score.orElse(0) + sum.penalty() - sum.automatic().orElse(0));
    }

    public boolean isAdjusted() {
        return sum.basis().map(basis -> !basis.adjustments().isEmpty()).orElse(byStaff() != 0);
    }

    /** Tells whether it is an upload whose owner is in doubt. */
    public boolean isStray() {
        return !sure && !report.isEmpty();
    }

    /** Returns the late days that free days may cover, unless that is unknown. */
    OptionalInt daysToCover() {
        if (score.isEmpty() || sum.basis().filter(Basis::waived).isPresent() || report.isEmpty()) {
            return OptionalInt.of(0);
        }
        return sum.daysLate();
    }

    Mark of(Identity other) {
        return new Mark(id, other, standing, score, max, sure, note, report, sum);
    }
}
