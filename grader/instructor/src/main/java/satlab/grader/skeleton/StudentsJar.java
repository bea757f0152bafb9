package satlab.grader.skeleton;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/**
 * The grader that students get. Maven builds it from the modules that they may have, which leaves out the course and
 * the instructor's. This adds the given types and the stage classes' signatures, and takes out unreleased stages.
 */
public final class StudentsJar {
    private static final String BUILT = "satlab/grader/skeleton/students.jar";
    private static final String COURSE = "satlab/grader/course/";

    private StudentsJar() {}

    /** Returns a jar that can mark these stages on the public cases, and that is safe to publish. */
    public static byte[] of(Collection<Integer> stages) throws IOException {
        Scope scope = Scope.of(Scope.withFoundations(stages), 0);
        return of(
                scope,
                Catalogue.files().stream()
                        .flatMap(file -> Stubber.stub(file, CourseSources.of(file)).secrets().stream())
                        .toList());
    }

    static byte[] of(Scope scope, List<Secret> secrets) throws IOException {
        SortedMap<String, byte[]> files = Jars.read(CourseSources.resource(BUILT));
        for (StageFile file : Catalogue.files()) {
            addGiven(files, file, scope.has(file));
            if (scope.has(file)) {
                addTemplates(files, file);
            } else {
                String suites = file.suite().replaceFirst("\\w+$", "").replace('.', '/');
                files.keySet().removeIf(path -> path.startsWith(suites));
                files.remove(COURSE + "stage" + file.stage() + ".yaml");
            }
        }
        CompiledLeaks.check(files, scope, secrets);
        files.replaceAll((path, bytes) -> needsNoLines(path) ? withoutLines(bytes) : bytes);
        return Jars.write(files);
    }

    /** The tools link to every given type, released or not. */
    private static void addGiven(SortedMap<String, byte[]> files, StageFile file, boolean released) throws IOException {
        for (String name : CourseSources.givenBeside(file)) {
            if (released) {
                files.computeIfAbsent(CourseSources.sourcePath(name), CourseSources::resource);
            }
            try {
                for (Class<?> member : Class.forName(name, false, StudentsJar.class.getClassLoader())
                        .getNestMembers()) {
                    files.computeIfAbsent(CourseSources.classPath(member.getName()), CourseSources::resource);
                }
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A template has the public signatures and no code: its methods are native. */
    private static void addTemplates(SortedMap<String, byte[]> files, StageFile file) {
        for (Class<?> member : file.template().getNestMembers()) {
            if (Modifier.isPublic(member.getModifiers())) {
                ClassNode type = new ClassNode();
                new ClassReader(CourseSources.resource(CourseSources.classPath(member.getName())))
                        .accept(type, ClassReader.SKIP_CODE);
                type.fields.clear();
                type.nestMembers = null;
                type.innerClasses.removeIf(inner -> !Modifier.isPublic(inner.access));
                type.methods.removeIf(method -> !Modifier.isPublic(method.access) || method.name.equals("<init>"));
                type.methods.forEach(
                        method -> method.access |= Modifier.isAbstract(method.access) ? 0 : Opcodes.ACC_NATIVE);
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                files.put(COURSE + "templates/" + member.getName(), writer.toByteArray());
            }
        }
    }

    /** In the libraries, lines and local names are only weight. In the checks, they would also help a decompiler. */
    private static boolean needsNoLines(String path) {
        return path.endsWith(".class") && (!path.startsWith("satlab/") || path.matches("satlab/(suites|referee)/.*"));
    }

    private static byte[] withoutLines(byte[] bytes) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytes).accept(writer, ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
