package satlab.grader.sandbox;

import org.apiguardian.api.API;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Turns Vavr's {@code TreeSet.diff} and {@code intersect}, which corrupt the tree, into {@code removeAll} and
 * {@code retainAll}. Replacing them in Vavr itself catches every way of reaching them.
 */
@API(status = API.Status.MAINTAINED)
public final class SoundSets extends ClassVisitor {
    /** The one class that this changes. */
    public static final String CLASS_NAME = "io.vavr.collection.TreeSet";

    private static final String TREE_SET = CLASS_NAME.replace('.', '/');

    private boolean faulty;

    public SoundSets(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visit(int version, int access, String name, String type, String parent, String[] interfaces) {
        faulty = name.equals(TREE_SET);
        super.visit(version, access, name, type, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
        MethodVisitor code = super.visitMethod(access, name, descriptor, type, thrown);
        if (!faulty || !(name.equals("diff") || name.equals("intersect"))) {
            return code;
        }
        code.visitCode();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        String sound = name.equals("diff") ? "removeAll" : "retainAll";
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, TREE_SET, sound, "(Ljava/lang/Iterable;)L" + TREE_SET + ";", false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(2, 2);
        code.visitEnd();
        return null;
    }
}
