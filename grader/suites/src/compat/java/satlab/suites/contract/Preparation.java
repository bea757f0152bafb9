package satlab.suites.contract;

import org.apiguardian.api.API;

/**
 * Builds the public cases ahead of time.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class Preparation implements Runnable {
    @Override
    public void run() {
        new satlab.suites.definition.Preparation().run();
    }
}
