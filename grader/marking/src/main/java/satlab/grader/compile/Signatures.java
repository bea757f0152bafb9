package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import satlab.grader.course.StageFile;

/**
 * Makes a stage class link with the suites. They are compiled already, so a header that Maven would accept, say with
 * {@code Integer} for {@code int}, needs a bridge. Java cannot declare it under its real name; bytecode can.
 */
final class Signatures {
    /** Ends the name of a bridge in source. */
    static final String BRIDGE = "$asGiven";

    private static final int HIDDEN = Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED;

    private Signatures() {}

    /** Lists the course's methods that the class has neither as given nor as a bridge. */
    static List<Method> unmatched(StageFile file, byte[] bytes) {
        Map<String, Integer> access = methods(bytes);
        return file.api().stream()
                .filter(method -> !access.containsKey(key(method, BRIDGE)))
                .filter(method -> !access.containsKey(key(method, ""))
                        || ((access.get(key(method, "")) ^ method.getModifiers()) & Opcodes.ACC_STATIC) != 0)
                .toList();
    }

    /** Gives bridges their real names, and makes the class and the course's methods public. */
    static byte[] link(StageFile file, byte[] bytes) {
        Map<String, Integer> declared = methods(bytes);
        List<String> given = file.api().stream().map(method -> key(method, "")).toList();
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public void visit(int version, int access, String name, String type, String base, String[] faces) {
                        super.visit(version, access | Opcodes.ACC_PUBLIC, name, type, base, faces);
                    }

                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String desc, String type, String[] thrown) {
                        if (declared.containsKey(name + BRIDGE + desc)) {
                            return null;
                        }
                        String real = name.replace(BRIDGE, "");
                        int open = given.contains(real + desc) ? (access & ~HIDDEN) | Opcodes.ACC_PUBLIC : access;
                        return super.visitMethod(open, real, desc, type, thrown);
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static String key(Method method, String suffix) {
        return method.getName() + suffix + Type.getMethodDescriptor(method);
    }

    private static Map<String, Integer> methods(byte[] bytes) {
        Map<String, Integer> methods = new HashMap<>();
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String desc, String type, String[] thrown) {
                                methods.put(name + desc, access);
                                return null;
                            }
                        },
                        ClassReader.SKIP_CODE);
        return methods;
    }
}
