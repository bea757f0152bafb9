package satlab.grader.classroom.export;

import java.util.OptionalDouble;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.mark.Points;

/**
 * One student's mark, for a deadline or a term, as an import file needs it.
 *
 * @param sure whether it is known to be theirs
 */
@API(status = API.Status.MAINTAINED)
public record Grade(Identity who, boolean sure, OptionalDouble score, double max, boolean excused) {
    /** Tells whether there is a number to import. A blank in its place would erase a grade. */
    boolean counts() {
        return sure && score.isPresent();
    }

    /** Returns the score on a scale from 0 to {@code top}. */
    double outOf(double top) {
        return max == 0 ? 0 : Points.round(score.orElseThrow() * top / max);
    }
}
