package satlab.grader.source;

import java.io.Serializable;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * One file to compile.
 *
 * @param path where it was in the upload, with {@code /} between folders
 * @param className the qualified name of its main class
 * @param text decoded and tidied, with LF line ends and the right package line; lines keep the numbers that the student
 *     sees
 * @param additions the names in it that the student also added to a given file, each with the name of that file
 */
@API(status = API.Status.STABLE)
public record SourceFile(String path, String className, String text, Map<String, String> additions)
        implements Serializable {
    public SourceFile {
        additions = Map.copyOf(additions);
    }

    /** Makes a file that leans on no edit of a given file. */
    public SourceFile(String path, String className, String text) {
        this(path, className, text, Map.of());
    }

    /** Returns the name by which reports refer to it, such as {@code Formula.java}. */
    public String fileName() {
        return className.substring(className.lastIndexOf('.') + 1) + ".java";
    }
}
