package satlab.suites.contract;

import org.apiguardian.api.API;
import satlab.suites.exercises.stage3.Satisfy;

/**
 * The names of two groups of {@code satisfy}.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class SolverCases {
    public static final String ONE_CONFLICT = Satisfy.ONE_CONFLICT;
    public static final String MANY_CONFLICTS = Satisfy.MANY_CONFLICTS;

    private SolverCases() {}
}
