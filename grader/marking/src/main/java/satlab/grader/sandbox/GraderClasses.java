package satlab.grader.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** Sorts and reads the classes on the grader's own class path, by binary name. */
final class GraderClasses {
    private static final List<String> SUITE_PACKAGES = Catalogue.files().stream()
            .map(file -> file.suite().substring(0, file.suite().lastIndexOf('.') + 1))
            .toList();
    private static final List<String> COURSE_PACKAGES =
            Catalogue.files().stream().map(StageFile::packageName).toList();

    private static final Map<String, Optional<byte[]>> SUITES = new ConcurrentHashMap<>();

    private GraderClasses() {}

    /** Tells whether this is a stage file's class or one inside it. The grader's copy may hold the answer. */
    static boolean isEditable(String name) {
        int inner = name.indexOf('$');
        return Catalogue.file(inner < 0 ? name : name.substring(0, inner)).isPresent();
    }

    /** Tells whether this belongs to a stage's suite, which must be linked afresh with each submission. */
    static boolean isSuite(String name) {
        return SUITE_PACKAGES.stream().anyMatch(name::startsWith);
    }

    /** Tells whether this is Vavr or sits beside a stage file. */
    static boolean isMetered(String name) {
        return name.startsWith("io.vavr.") || COURSE_PACKAGES.contains(name.substring(0, name.lastIndexOf('.')));
    }

    static boolean exists(String name) {
        return GraderClasses.class.getResource(path(name)) != null;
    }

    static Optional<byte[]> read(String name) {
        try (InputStream in = GraderClasses.class.getResourceAsStream(path(name))) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a suite's class without its lines: a frame with a line, in a submission's loader, is the student's own. */
    static Optional<byte[]> suite(String name) {
        return SUITES.computeIfAbsent(
                name,
                first -> read(name).map(bytes -> {
                    ClassWriter writer = new ClassWriter(0);
                    new ClassReader(bytes).accept(writer, ClassReader.SKIP_DEBUG);
                    return writer.toByteArray();
                }));
    }

    private static String path(String name) {
        return "/" + name.replace('.', '/') + ".class";
    }
}
