package satlab.grader.source;

import java.io.Serializable;
import java.util.List;
import org.apiguardian.api.API;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/**
 * What would be marked if other copies of some files had been chosen. It never gives the mark.
 *
 * @param copies the paths of those copies
 * @param stage the first stage that they can change
 * @param files all the files to compile, in place of the submission's
 */
@API(status = API.Status.STABLE)
public record Alternative(List<String> copies, int stage, List<SourceFile> files) implements Serializable {
    public Alternative {
        copies = List.copyOf(copies);
        files = List.copyOf(files);
    }

    /** Asks for a look, because these copies would earn a higher score. */
    public Note scoresMore(String score) {
        return Note.forReview(
                "another copy would score more: " + score + " with " + String.join(", ", copies)
                        + "; check which was meant to be handed in",
                Place.NONE);
    }
}
