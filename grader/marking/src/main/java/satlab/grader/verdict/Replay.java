package satlab.grader.verdict;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Lets the grader run a group's cases one by one, to explain a failure once the mark is fixed. The {@code cases} of a
 * {@link GroupRun} may implement it. Inputs are plain data, so one that failed under one class loader can be run under
 * another. The caller sets the budget.
 */
@API(status = API.Status.INTERNAL)
public interface Replay {
    /** Runs one input of this group, or one that was shrunk from such an input. */
    Status attempt(Object input);

    /** Lists a few dozen of the group's small cases. */
    List<?> sample();

    /** Lists inputs that are a little smaller than this one, and meet the exercise's preconditions. */
    List<?> neighbours(Object input);

    /**
     * Judges a call of this exercise that another exercise made. There is no verdict if the arguments break a
     * precondition, or the check cannot take them.
     */
    default Optional<Boolean> accepts(List<Object> arguments, Object answer) {
        return Optional.empty();
    }
}
