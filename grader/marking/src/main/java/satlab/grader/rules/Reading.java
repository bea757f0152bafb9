package satlab.grader.rules;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import satlab.grader.verdict.Place;

/**
 * What an exercise's code does, through its lambdas, method references and helpers, up to other exercises.
 *
 * @param place where it is declared
 * @param calls the other exercises that it reaches
 * @param reached the names of all methods that it reaches
 * @param unfinished whether some of that code is a TODO or did not compile
 * @param discarded by name, the methods that it reaches only to throw their results away
 */
@API(status = API.Status.MAINTAINED)
public record Reading(
        Place place,
        List<String> calls,
        List<String> reached,
        boolean unfinished,
        List<Finding> findings,
        Map<String, Finding> discarded,
        Insight insight)
        implements Serializable {
    /** Makes a reading that shows nothing beyond the rules. */
    public Reading(
            Place place,
            List<String> calls,
            List<String> reached,
            boolean unfinished,
            List<Finding> findings,
            Map<String, Finding> discarded) {
        this(place, calls, reached, unfinished, findings, discarded, Insight.NONE);
    }

    /** Makes the reading of code that throws no result away. */
    public Reading(Place place, List<String> calls, List<String> reached, boolean unfinished, List<Finding> findings) {
        this(place, calls, reached, unfinished, findings, Map.of());
    }

    /** Returns a doubt for each of these methods whose result is never used. */
    public List<Finding> doubtfulUses(List<String> methods) {
        return methods.stream().map(discarded::get).filter(Objects::nonNull).toList();
    }
}
