package satlab.grader.worker;

/** A worker could not start, or was ended by something other than the submission. */
public final class WorkerLost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WorkerLost(String why) {
        super(why);
    }
}
