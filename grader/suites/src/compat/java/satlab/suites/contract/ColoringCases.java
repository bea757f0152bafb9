package satlab.suites.contract;

import org.apiguardian.api.API;
import satlab.suites.exercises.stage3.Stress;

/**
 * The names of the groups of {@code stress}.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class ColoringCases {
    public static final String COLORABLE = Stress.COLORABLE;
    public static final String UNCOLORABLE = Stress.UNCOLORABLE;

    private ColoringCases() {}
}
