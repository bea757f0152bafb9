package satlab.grader.meter;

import org.apiguardian.api.API;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Ends submitted code. It is a {@link VirtualMachineError} so that Vavr's {@code Try} lets it through. */
@API(status = API.Status.MAINTAINED)
public final class Stop extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    private final Status status;
    private final Place place;

    Stop(Status status, String why, Place place) {
        super(why);
        this.status = status;
        this.place = place;
    }

    public Status status() {
        return status;
    }

    /** Returns the place that is to blame, if it is not simply where this was thrown. */
    public Place place() {
        return place;
    }
}
