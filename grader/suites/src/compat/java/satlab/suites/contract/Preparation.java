package satlab.suites.contract;

/**
 * Builds the public cases ahead of time.
 *
 * @deprecated each exercise has its own definition; see {@link satlab.suites.definition.Definitions}
 */
@Deprecated
public final class Preparation implements Runnable {
    @Override
    public void run() {
        new satlab.suites.definition.Preparation().run();
    }
}
