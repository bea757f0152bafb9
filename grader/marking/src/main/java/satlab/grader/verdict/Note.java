package satlab.grader.verdict;

import java.io.Serializable;
import org.apiguardian.api.API;

/**
 * Something worth knowing that costs no points by itself.
 *
 * @param review whether an instructor should look at it
 * @param staffOnly whether a student's report leaves it out
 */
@API(status = API.Status.STABLE)
public record Note(String text, Place place, boolean review, boolean staffOnly) implements Serializable {
    /** Makes a note that the student sees too. */
    public Note(String text, Place place, boolean review) {
        this(text, place, review, false);
    }

    /** Makes a note for the student alone. */
    public static Note info(String text) {
        return new Note(text, Place.NONE, false);
    }

    /** Makes a note that asks for an instructor's look. */
    public static Note forReview(String text, Place place) {
        return new Note(text, place, true);
    }

    /** Makes a note that asks for an instructor's look, and means nothing to the student. */
    public static Note forStaff(String text, Place place) {
        return new Note(text, place, true, true);
    }

    @Override
    public String toString() {
        return place.known() ? place + ": " + text : text;
    }
}
