package satlab.suites.junit;

import java.util.Optional;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import satlab.grader.meter.Meter;

/** Makes {@code System.exit} fail its test, as it does in marking. Left alone, it would end the run in silence. */
@API(status = API.Status.INTERNAL)
public final class Exits {
    private static final String SELF = Exits.class.getName().replace('.', '/');

    private Exits() {}

    /** Stands in for {@code System.exit}. */
    public static void exit(int status) {
        refuse("System.exit");
    }

    /** Stands in for {@code Runtime.exit}. */
    public static void exit(Runtime runtime, int status) {
        refuse("Runtime.exit");
    }

    /** Stands in for {@code Runtime.halt}. */
    public static void halt(Runtime runtime, int status) {
        refuse("Runtime.halt");
    }

    /** Points a class's calls of those methods, and its references to them, at this class. */
    static byte[] redirected(byte[] compiled) {
        ClassWriter writer = new ClassWriter(0);
        ClassVisitor redirecting = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
                return new Redirecting(super.visitMethod(access, name, descriptor, type, thrown));
            }
        };
        new ClassReader(compiled).accept(redirecting, 0);
        return writer.toByteArray();
    }

    private static void refuse(String member) {
        StackTraceElement caller = new Throwable().getStackTrace()[2];
        Meter.forbidden(member, String.valueOf(caller.getFileName()), caller.getLineNumber());
    }

    private static Optional<Handle> standIn(String owner, String name) {
        boolean ends = name.equals("exit") || name.equals("halt");
        String descriptor = owner.equals("java/lang/System") ? "(I)V" : "(Ljava/lang/Runtime;I)V";
        return ends && (owner.equals("java/lang/System") || owner.equals("java/lang/Runtime"))
                ? Optional.of(new Handle(Opcodes.H_INVOKESTATIC, SELF, name, descriptor, false))
                : Optional.empty();
    }

    private static final class Redirecting extends MethodVisitor {
        Redirecting(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
            standIn(owner, name)
                    .ifPresentOrElse(
                            other -> super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, name, other.getDesc(), false),
                            () -> super.visitMethodInsn(opcode, owner, name, descriptor, inInterface));
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            Object[] changed = arguments.clone();
            for (int i = 0; i < changed.length; i++) {
                if (changed[i] instanceof Handle target) {
                    changed[i] = standIn(target.getOwner(), target.getName()).orElse(target);
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, bootstrap, changed);
        }
    }
}
