package satlab.grader.source;

import java.io.Serializable;

/**
 * One file to compile.
 *
 * @param path where it was in the upload, with {@code /} between folders
 * @param className the qualified name of its main class
 * @param text decoded, with LF line ends and the right package line; lines keep the numbers that the student sees
 */
public record SourceFile(String path, String className, String text) implements Serializable {
    /** Returns the name by which reports refer to it, such as {@code Formula.java}. */
    public String fileName() {
        return className.substring(className.lastIndexOf('.') + 1) + ".java";
    }
}
