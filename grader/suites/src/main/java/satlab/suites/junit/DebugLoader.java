package satlab.suites.junit;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import satlab.grader.sandbox.CheckoutLoader;
import satlab.grader.sandbox.SoundSets;

/**
 * Loads the student's classes for a debugger: with their lines and no meter, but over the mended Vavr of
 * marking. A debugger finds classes by name, so breakpoints work in these copies.
 */
final class DebugLoader extends ClassLoader {
    static final DebugLoader INSTANCE = new DebugLoader();

    private DebugLoader() {
        super("debugged", DebugLoader.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean students = !name.startsWith("java.") && CheckoutLoader.isStudents(name);
        boolean usesVavr =
                name.startsWith("io.vavr.") || (name.startsWith("satlab.") && !name.startsWith("satlab.grader."));
        if (!students && !usesVavr) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = students ? Exits.redirected(read(name)) : read(name);
        if (name.equals(SoundSets.CLASS_NAME)) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes).accept(new SoundSets(writer), 0);
            bytes = writer.toByteArray();
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    private byte[] read(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
