package satlab.grader.sandbox;

import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Keeps Vavr and the given types from affecting a mark. */
final class LibraryPatches extends ClassVisitor {
    LibraryPatches(ClassVisitor next) {
        super(Opcodes.ASM9, new SoundSets(next));
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
        MethodVisitor code = super.visitMethod(access, name, descriptor, type, thrown);
        if (code == null) {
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

    /** Makes {@code shuffle} repeatable, and the order of a hash set of enum constants. */
    private static final class Seeded extends MethodVisitor {
        private int extraStack;

        Seeded(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
            if (owner.equals("java/util/Objects") && name.equals("hashCode")) {
                super.visitMethodInsn(opcode, Taming.CHANCE, name, descriptor, false);
                return;
            }
            boolean unseeded = owner.equals("java/util/Random") && name.equals("<init>") && descriptor.equals("()V");
            if (unseeded) {
                extraStack = 2;
                super.visitInsn(Opcodes.LCONST_0);
            }
            super.visitMethodInsn(opcode, owner, name, unseeded ? "(J)V" : descriptor, inInterface);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + extraStack, locals);
        }
    }
}
