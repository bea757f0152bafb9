package satlab.cdcl;

import org.apiguardian.api.API;

/** How a call to {@link Cdcl#solve} ended. */
@API(status = API.Status.STABLE)
public sealed interface Answer {
    /** Every clause is true in {@code model}. */
    record Satisfiable(Model model) implements Answer {}

    /** No assignment makes every clause true. */
    record Unsatisfiable() implements Answer {}

    /** The caller stopped the search first. */
    record Unknown() implements Answer {}
}
