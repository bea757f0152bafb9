package satlab.grader.report.view;

import java.util.Locale;
import org.apiguardian.api.API;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.verdict.Status;

/** The few colours in which the pages show how an exercise went, best first. */
@API(status = API.Status.MAINTAINED)
public enum Tone {
    GOOD("passed"),
    RULE("passed, breaks a rule"),
    BLOCKED("calls a failing exercise"),
    BAD("failed"),
    STOPPED("forbidden or not compiled"),
    TODO("TODO");

    private final String legend;

    Tone(String legend) {
        this.legend = legend;
    }

    public static Tone of(ExerciseResult exercise) {
        Tone tone = exercise.flawless() ? GOOD : ofFault(exercise.status());
        return tone == BAD && !exercise.blockedBy().isEmpty() ? BLOCKED : tone;
    }

    /** Where something is at fault and the tests passed, it is a rule. */
    public static Tone ofFault(Status status) {
        return switch (status) {
            case PASSED -> RULE;
            case FAILED, ERROR, OVER_BUDGET -> BAD;
            case FORBIDDEN, NOT_COMPILED -> STOPPED;
            case TODO -> TODO;
        };
    }

    public String legend() {
        return legend;
    }

    /** Returns its class in the style sheet. */
    public String css() {
        return name().toLowerCase(Locale.ROOT);
    }
}
