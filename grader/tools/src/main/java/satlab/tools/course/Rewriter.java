package satlab.tools.course;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import satlab.grader.course.Catalogue;

/** Makes a class of the student's report to {@link Calls}. */
final class Rewriter extends ClassVisitor {
    private static final String CALLS = Type.getInternalName(Calls.class);
    private static final Set<String> EXITS =
            Set.of("java/lang/System.exit", "java/lang/Runtime.exit", "java/lang/Runtime.halt");

    private final Set<String> observed;

    private Rewriter(ClassVisitor next, Set<String> observed) {
        super(Opcodes.ASM9, next);
        this.observed = observed;
    }

    static byte[] rewrite(String className, byte[] code) {
        // By descriptor, since a student's helper may overload an exercise's name.
        Set<String> observed = Catalogue.file(className).filter(file -> file.stage() <= 3).stream()
                .flatMap(file -> file.api().stream())
                .filter(method -> Calls.OBSERVED.contains(method.getName()))
                .map(method -> method.getName() + Type.getMethodDescriptor(method))
                .collect(Collectors.toSet());
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(code).accept(new Rewriter(writer, observed), ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, thrown);
        if (observed.contains(name + descriptor)) {
            method = new Reporting(method, access, name, descriptor);
        }
        return new Polling(new Redirecting(method));
    }

    private static void call(MethodVisitor method, String name, String descriptor) {
        method.visitMethodInsn(Opcodes.INVOKESTATIC, CALLS, name, descriptor, false);
    }

    /** Reports a method's arguments, and how it ends. */
    private static final class Reporting extends GeneratorAdapter {
        private final Label start = new Label();

        Reporting(MethodVisitor next, int access, String name, String descriptor) {
            super(Opcodes.ASM9, next, access, name, descriptor);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            push(getName());
            loadArgArray();
            call(mv, "entered", "(Ljava/lang/String;[Ljava/lang/Object;)V");
            mark(start);
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode == Opcodes.ARETURN || opcode == Opcodes.IRETURN) {
                dup();
                valueOf(getReturnType());
                call(mv, "returned", "(Ljava/lang/Object;)V");
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            // Last in the table, so that the method's own handlers come first.
            Label handler = mark();
            mv.visitTryCatchBlock(start, handler, handler, null);
            mv.visitFrame(Opcodes.F_NEW, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
            call(mv, "threw", "()V");
            throwException();
            super.visitMaxs(maxStack, maxLocals);
        }
    }

    /** Lets an endless loop or recursion be stopped. */
    private static final class Polling extends MethodVisitor {
        private final Set<Label> behind = new HashSet<>();

        Polling(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            call(mv, "poll", "()V");
        }

        @Override
        public void visitLabel(Label label) {
            behind.add(label);
            super.visitLabel(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (behind.contains(target)) {
                call(mv, "poll", "()V");
            }
            super.visitJumpInsn(opcode, target);
        }
    }

    /** Keeps debug output off the results, and the end of the program in the command's hands. */
    private static final class Redirecting extends MethodVisitor {
        Redirecting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (EXITS.contains(owner + "." + name)) {
                mv.visitInsn(opcode == Opcodes.INVOKESTATIC ? Opcodes.POP : Opcodes.POP2);
                call(mv, "exited", "()V");
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            boolean stdout = owner.equals("java/lang/System") && name.equals("out");
            super.visitFieldInsn(opcode, owner, stdout ? "err" : name, descriptor);
        }
    }
}
