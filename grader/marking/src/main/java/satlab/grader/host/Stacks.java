package satlab.grader.host;

import org.apiguardian.api.API;

/** The stack that students' code runs on, which is the same wherever it runs. */
@API(status = API.Status.MAINTAINED)
public final class Stacks {
    /** Room for a recursive solution. Only the part in use takes memory. */
    public static final long DEEP_BYTES = 128L << 20;

    private Stacks() {}
}
