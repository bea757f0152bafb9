package satlab.grader.verdict;

import java.io.Serializable;
import org.apiguardian.api.API;

/**
 * A line of a submitted file.
 *
 * @param file the class's own file name, such as {@code Formula.java}, whatever the upload was called
 * @param line from 1, or 0 for the file as a whole
 */
@API(status = API.Status.STABLE)
public record Place(String file, int line) implements Serializable {
    /** No place at all. */
    public static final Place NONE = new Place("", 0);

    /** Tells whether this names a file. */
    public boolean known() {
        return !file.isEmpty();
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
