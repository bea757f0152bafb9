package satlab.grader.source;

import java.io.Serializable;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The examples that a student wrote.
 *
 * @param path where the file was in the upload; empty if there was none
 * @param doubts why this text may not be what the student meant to hand in
 */
@API(status = API.Status.INTERNAL)
public record ExamplesFile(String path, String text, List<String> doubts) implements Serializable {
    /** Its name, at the root of the students' version. */
    public static final String NAME = "my-examples.txt";

    /** The most that it may hold. Ten examples for every exercise take about 40 KB. */
    public static final int MOST_BYTES = 256 << 10;

    /** Stands for an upload without one. */
    public static final ExamplesFile NONE = new ExamplesFile("", "", List.of());

    public ExamplesFile {
        doubts = List.copyOf(doubts);
    }

    /** Tells whether it has only comments, as it does when it is handed out. */
    public boolean isBlank() {
        return text.lines().map(String::strip).allMatch(line -> line.isEmpty() || line.startsWith("//"));
    }
}
