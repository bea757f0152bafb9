package satlab.grader.course;

import java.util.Locale;
import org.apiguardian.api.API;

/** The course's rules on how an exercise is written. */
@API(status = API.Status.STABLE)
public enum Rule {
    NO_ROUND_TRIP,
    NO_ITERATION,
    USES,
    NO_MUTATION;

    /** Returns the spelling used in the rubric and in reports, such as {@code no-iteration}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
