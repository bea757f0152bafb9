package satlab.tools.course;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import satlab.grader.course.Catalogue;
import satlab.grader.sandbox.SoundSets;

/**
 * Defines its own copy of every class and template of satlab, so that all of them link to the student's, and of Vavr,
 * mended as it is for marking. As a predicate, a type that both sides of the loader know, it tells which classes are
 * the student's.
 */
final class CourseLoader extends ClassLoader implements Predicate<String> {
    static final String NAME = "course";

    private static final List<String> COPIED = List.of("satlab.", "gg.jte.generated.", "io.vavr.");

    private final Map<String, byte[]> checkout;

    CourseLoader(Map<String, byte[]> checkout) {
        super(NAME, CourseLoader.class.getClassLoader());
        this.checkout = checkout;
    }

    static boolean isStageClass(String name) {
        int nested = name.indexOf('$');
        return Catalogue.file(nested < 0 ? name : name.substring(0, nested)).isPresent();
    }

    @Override
    public boolean test(String name) {
        return checkout.containsKey(name) || isStageClass(name);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (COPIED.stream().noneMatch(name::startsWith) && !checkout.containsKey(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = checkout.containsKey(name) ? checkout.get(name) : fromJar(name);
        if (test(name)) {
            code = Rewriter.rewrite(name, code);
        } else if (name.equals(SoundSets.CLASS_NAME)) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(code).accept(new SoundSets(writer), 0);
            code = writer.toByteArray();
        }
        return defineClass(name, code, 0, code.length, CourseLoader.class.getProtectionDomain());
    }

    private byte[] fromJar(String name) throws ClassNotFoundException {
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
