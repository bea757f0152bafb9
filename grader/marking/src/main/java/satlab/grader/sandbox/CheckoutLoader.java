package satlab.grader.sandbox;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import satlab.grader.course.Catalogue;
import satlab.grader.meter.Meter;

/**
 * Loads metered copies of the stage classes that Maven or an IDE has put on the class path, with the student's helper
 * classes and the suites. This is a student running their own code, so nothing is forbidden.
 */
@API(status = API.Status.MAINTAINED)
public final class CheckoutLoader extends ClassLoader {
    private static final Library LIBRARY = new Library();
    private static final List<String> STUDENTS_FOLDERS = Catalogue.files().stream()
            .flatMap(file -> folderOf(file.className()).stream())
            // A jar holds the model answer, beside libraries that are nobody's helpers.
            .filter(folder -> !folder.startsWith("jar:"))
            .distinct()
            .toList();

    private final UnaryOperator<byte[]> change;

    public CheckoutLoader() {
        this(UnaryOperator.identity());
    }

    /** Takes a change to make to each of the student's classes before it is metered. */
    public CheckoutLoader(UnaryOperator<byte[]> change) {
        super(Meter.SUBMISSION_LOADER, LIBRARY);
        this.change = change;
    }

    /** Tells whether a student wrote the class with this binary name. */
    public static boolean isStudents(String name) {
        if (GraderClasses.isEditable(name)) {
            return true;
        }
        return !name.startsWith("satlab.grader.")
                && !name.startsWith("satlab.suites.")
                && folderOf(name).filter(STUDENTS_FOLDERS::contains).isPresent()
                && resource("satlab/grader/course/given/"
                                + name.replace('.', '/').replaceFirst("\\$.*", "") + ".java")
                        .isEmpty();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean suite = GraderClasses.isSuite(name);
        if (!suite && !isStudents(name)) {
            return getParent().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] compiled = GraderClasses.read(name).orElseThrow(() -> new ClassNotFoundException(name));
        byte[] bytes =
                suite ? GraderClasses.suite(name).orElseThrow() : metered(new ClassReader(change.apply(compiled)));
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static byte[] metered(ClassReader reader) {
        ClassNode type = new ClassNode();
        reader.accept(type, 0);
        return Sandbox.metered(type);
    }

    private static Optional<String> folderOf(String className) {
        String path = className.replace('.', '/') + ".class";
        return resource(path)
                .map(URL::toString)
                .filter(url -> url.endsWith(path))
                .map(url -> url.replace(path, ""));
    }

    private static Optional<URL> resource(String path) {
        return Optional.ofNullable(CheckoutLoader.class.getResource("/" + path));
    }
}
