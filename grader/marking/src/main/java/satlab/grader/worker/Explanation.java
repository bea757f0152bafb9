package satlab.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.grader.verdict.Advice;

/**
 * What a closer look at a failure shows. No mark depends on it.
 *
 * @param cause the line that explains it, if one does
 * @param spared the other exercises that the failing run never called
 * @param cleared those that it called, and whose every answer there was right
 */
@API(status = API.Status.INTERNAL)
public record Explanation(List<Advice> cause, Set<String> spared, Set<String> cleared) implements Serializable {
    /** Says nothing. */
    public static final Explanation NONE = new Explanation(List.of(), Set.of(), Set.of());
}
