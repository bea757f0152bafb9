package satlab.grader.worker;

import org.apiguardian.api.API;

/** A worker could not start, or was ended by something other than the submission. */
@API(status = API.Status.MAINTAINED)
public final class WorkerLost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WorkerLost(String why) {
        super(why);
    }
}
