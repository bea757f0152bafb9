package satlab.grader.report;

import java.util.Locale;
import org.apiguardian.api.API;

/** Where a student stands with one deadline, or with a term. */
@API(status = API.Status.MAINTAINED)
public enum Standing {
    MARKED("", "good"),
    REVIEW("needs a look", "stopped"),
    NOT_MARKED("not marked", "stopped"),
    MISSING("missing", "bad"),
    EXCUSED("excused", "todo");

    private final String label;
    private final String css;

    Standing(String label, String css) {
        this.label = label;
        this.css = css;
    }

    /** Returns the words by a student's name on a page; none if all is well. */
    public String label() {
        return label;
    }

    /** Returns its class in the style sheet. */
    public String css() {
        return css;
    }

    /** Returns the spelling of the column {@code status}, such as {@code not-marked}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
