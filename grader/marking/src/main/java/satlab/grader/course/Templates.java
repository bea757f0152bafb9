package satlab.grader.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads the stage classes for their signatures. The students' jar has no such classes, so that nothing can run in
 * place of a student's code. It has templates: classes without code, under names that no other loader looks for.
 */
final class Templates extends ClassLoader {
    static final Templates LOADER = new Templates();

    private Templates() {
        super("templates", Templates.class.getClassLoader());
    }

    /** Names a stage class's public methods in the order of its source. This loads no class, so it is quick. */
    static List<String> publicMethods(String className) {
        InputStream template = Templates.class.getResourceAsStream("templates/" + className);
        List<String> names = new ArrayList<>();
        ClassVisitor collector = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                boolean written = (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_PUBLIC;
                if (written && !name.equals("<init>")) {
                    names.add(name);
                }
                return null;
            }
        };
        try (InputStream in = template != null
                ? template
                : Templates.class.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
            new ClassReader(in).accept(collector, ClassReader.SKIP_CODE);
        } catch (IOException e) {
            throw new UncheckedIOException("the catalogue names " + className + ", which cannot be read", e);
        }
        return names;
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
