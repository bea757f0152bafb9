package satlab.grader.sandbox;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Gives clocks and dice the same reading on every run. They are harmless, so refusing them would be unfair. */
final class Determinism {
    static final String STREAM_SUPPORT = "java/util/stream/StreamSupport";

    private static final String RANDOM = "java/util/Random";

    private Determinism() {}

    /** Rewrites the call if it is one of these, and says whether it did. */
    static boolean redirect(InsnList code, MethodInsnNode call) {
        if (call.owner.equals(STREAM_SUPPORT)) {
            // The last argument asks for threads.
            code.insertBefore(call, new InsnNode(Opcodes.POP));
            code.insertBefore(call, new InsnNode(Opcodes.ICONST_0));
            return true;
        }
        switch (call.owner + "." + call.name + call.desc) {
            case "java/lang/System.nanoTime()J", "java/lang/System.currentTimeMillis()J" ->
                code.set(call, new MethodInsnNode(INVOKESTATIC, Metering.METER, "clock", "()J"));
            case "java/lang/Math.random()D", "java/lang/StrictMath.random()D" -> {
                code.insertBefore(call, dice());
                code.set(call, new MethodInsnNode(INVOKEVIRTUAL, RANDOM, "nextDouble", "()D"));
            }
            case "java/util/Random.<init>()V" -> {
                code.insertBefore(call, dice());
                code.insertBefore(call, new MethodInsnNode(INVOKEVIRTUAL, RANDOM, "nextLong", "()J"));
                call.desc = "(J)V";
            }
            case "java/util/Collections.shuffle(Ljava/util/List;)V" -> {
                code.insertBefore(call, dice());
                call.desc = "(Ljava/util/List;Ljava/util/Random;)V";
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static MethodInsnNode dice() {
        return new MethodInsnNode(INVOKESTATIC, Metering.METER, "random", "()Ljava/util/Random;");
    }
}
