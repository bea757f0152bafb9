package satlab.grader.sandbox;

import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Keeps Vavr and the given types from affecting a mark. */
final class LibraryPatches extends ClassVisitor {
    private static final String TREE_SET = "io/vavr/collection/TreeSet";

    private String owner;

    LibraryPatches(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visit(int version, int access, String name, String type, String parent, String[] interfaces) {
        owner = name;
        super.visit(version, access, name, type, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
        MethodVisitor code = super.visitMethod(access, name, descriptor, type, thrown);
        if (owner.equals(TREE_SET) && (name.equals("diff") || name.equals("intersect"))) {
            // Vavr's own versions corrupt the tree. Replacing them here catches every way of reaching them.
            code.visitCode();
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, 1);
            String sound = name.equals("diff") ? "removeAll" : "retainAll";
            code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, sound, "(Ljava/lang/Iterable;)L" + owner + ";", false);
            code.visitInsn(Opcodes.ARETURN);
            code.visitMaxs(2, 2);
            code.visitEnd();
            return null;
        }
        return name.equals("<clinit>") ? new FreeOfCharge(code) : new Seeded(code);
    }

    private static final class FreeOfCharge extends MethodVisitor {
        FreeOfCharge(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            Metering.callMeter(mv, "pause", "()V");
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.RETURN) {
                Metering.callMeter(mv, "resume", "()V");
            }
            super.visitInsn(opcode);
        }
    }

    /** Makes {@code shuffle} repeatable. */
    private static final class Seeded extends MethodVisitor {
        Seeded(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
            boolean unseeded = owner.equals("java/util/Random") && name.equals("<init>") && descriptor.equals("()V");
            if (unseeded) {
                super.visitInsn(Opcodes.LCONST_0);
            }
            super.visitMethodInsn(opcode, owner, name, unseeded ? "(J)V" : descriptor, inInterface);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + 2, locals);
        }
    }
}
