package satlab.grader.rules;

import java.io.Serializable;
import org.apiguardian.api.API;
import satlab.grader.course.Rule;
import satlab.grader.verdict.Place;

/**
 * Code that breaks a rule, if the exercise has that rule.
 *
 * @param sure if not, it is worth a note and no more: a false deduction is worse than a missed one
 */
@API(status = API.Status.MAINTAINED)
public record Finding(Rule rule, Place place, String reason, boolean sure) implements Serializable {
    Finding doubted() {
        return new Finding(rule, place, reason, false);
    }
}
