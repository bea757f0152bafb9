package satlab.grader.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * The hints in the annotation on an exercise's definition, which is in a module that this one does not know. They are
 * read from its class file when they are first needed, so that no run pays for all of them.
 */
final class DefinedHints extends AbstractList<String> {
    private static final String ANNOTATION = "Lsatlab/suites/definition/Hints;";

    private final String path;
    private volatile List<String> hints;

    DefinedHints(int stage, String exercise) {
        this.path = "/satlab/suites/exercises/stage" + stage + "/" + Character.toUpperCase(exercise.charAt(0))
                + exercise.substring(1) + ".class";
    }

    @Override
    public String get(int index) {
        return hints().get(index);
    }

    @Override
    public int size() {
        return hints().size();
    }

    private List<String> hints() {
        if (hints == null) {
            hints = read();
        }
        return hints;
    }

    private List<String> read() {
        ClassNode type = new ClassNode();
        try (InputStream in = DefinedHints.class.getResourceAsStream(path)) {
            if (in != null) {
                new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return type.visibleAnnotations == null
                ? List.of()
                : type.visibleAnnotations.stream()
                        .filter(annotation -> annotation.desc.equals(ANNOTATION))
                        .flatMap(annotation -> ((List<?>) annotation.values.get(1)).stream())
                        .map(String::valueOf)
                        .toList();
    }
}
