package satlab.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/**
 * One thing that cost points: a failure or a broken rule. All its text is printable.
 *
 * @param status of the failure, or {@code PASSED} for a broken rule
 * @param exercises those that it affects: several when one fault, such as a missing file, fails them all alike
 * @param place where to look: the line at fault if {@code exact}, otherwise the exercise's declaration
 * @param why what is wrong, in a sentence
 */
@API(status = API.Status.MAINTAINED)
public record Finding(Status status, List<String> exercises, Place place, boolean exact, String why, List<Fact> facts) {
    /** How the text of a fact is to be shown. */
    public enum Kind {
        PROSE,
        /** A sentence that points at the cause. */
        ADVICE,
        /** A value, whose spacing matters. */
        VALUE,
        /** Whatever the submission printed. */
        OUTPUT,
        /** Java to paste, which is of use only whole and on one line. */
        CALL
    }

    /** One labelled piece of evidence, which may span lines. */
    public record Fact(String label, String text, Kind kind) {}

    /** Returns the reason, the line at fault if there is one, and the facts. */
    public List<Fact> evidence(Sources sources) {
        List<Fact> all = new ArrayList<>(List.of(new Fact("why", why, Kind.PROSE)));
        String code = exact ? sources.line(place) : "";
        if (!code.isEmpty()) {
            all.add(new Fact("line " + place.line(), code, Kind.VALUE));
        }
        all.addAll(facts);
        return all;
    }

    public boolean brokenRule() {
        return status == Status.PASSED;
    }

    public String label() {
        return brokenRule() ? "rule broken" : Words.status(status, place);
    }

    public String subject() {
        return Words.subject(exercises);
    }
}
