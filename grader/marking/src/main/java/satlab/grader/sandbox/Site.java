package satlab.grader.sandbox;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.Place;

/**
 * An instruction of a traced submission, which reports when it is reached and can be switched to something similar.
 *
 * @param alternatives for each, what a student should check if it mends their code, as in "the comparison"
 */
@API(status = API.Status.INTERNAL)
public record Site(Place place, Kind kind, List<String> alternatives) {
    /** A value can be mended anywhere on its way, and the slip is most often where it is used. */
    public static final Comparator<Site> LIKELIEST_FIRST = Comparator.comparing(Site::kind)
            .thenComparingInt(site -> site.kind == Kind.NUMBER || site.kind == Kind.ORDER ? -site.place.line() : 0);

    /** What the alternatives change. When several sites each mend a fault, the earlier kinds are its likelier home. */
    public enum Kind {
        IDENTITY,
        CALL,
        COMPARISON,
        HALF,
        ARGUMENTS,
        CONSTANT,
        CONDITION,
        VARIABLE,
        NEEDLESS_CALL,
        TRUTH,
        NUMBER,
        ORDER,
        /** A change to what a method returns, whose fault is more likely inside it. */
        RESULT,
        /** It has none, and only reports. */
        MARK
    }
}
