package satlab.grader.verdict;

import java.util.Locale;
import org.apiguardian.api.API;

/** How an exercise's tests went. Rules do not affect it. */
@API(status = API.Status.STABLE)
public enum Status {
    PASSED,
    FAILED,
    TODO,
    ERROR,
    OVER_BUDGET,
    FORBIDDEN,
    NOT_COMPILED;

    /** Returns the spelling used in reports, such as {@code over-budget}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
