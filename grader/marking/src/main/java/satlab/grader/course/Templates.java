package satlab.grader.course;

import java.io.IOException;
import java.io.InputStream;

/**
 * Loads the stage classes for their signatures. The students' jar has no such classes, so that nothing can run in
 * place of a student's code. It has templates: classes without code, under names that no other loader looks for.
 */
final class Templates extends ClassLoader {
    static final Templates LOADER = new Templates();

    private Templates() {
        super("templates", Templates.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream in =
                name.startsWith("satlab.") ? Templates.class.getResourceAsStream("templates/" + name) : null) {
            if (in == null) {
                return super.loadClass(name, resolve);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
