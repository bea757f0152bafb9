package satlab.grader.sandbox;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts a stop before each instruction of a submitted class that reaches past the allowlist. */
final class Guard {
    private static final Set<String> BOOTSTRAPS =
            Set.of("java/lang/invoke/LambdaMetafactory", "java/lang/runtime/ObjectMethods");
    private static final int STOP_ARGUMENTS = 3;

    private final ClassNode type;
    private final Access access;
    private int line;

    private Guard(ClassNode type, Access access) {
        this.type = type;
        this.access = access;
    }

    static void apply(ClassNode type, Access access) {
        Guard guard = new Guard(type, access);
        for (MethodNode method : List.copyOf(type.methods)) {
            guard.guard(method);
        }
    }

    private void guard(MethodNode method) {
        if (method.name.equals("finalize") && method.desc.equals("()V") && method.instructions.size() > 0) {
            // A finaliser would run on another thread, during someone else's marking. An empty one is never run.
            method.instructions.clear();
            method.tryCatchBlocks.clear();
            method.instructions.add(new InsnNode(Opcodes.RETURN));
        }
        line = 0;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call) {
                if (!Determinism.redirect(method.instructions, call)) {
                    check(method, call, call.owner, call.name, call.desc);
                }
            } else if (instruction instanceof FieldInsnNode field) {
                check(method, field, field.owner, field.name, field.desc);
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
                check(method, dynamic);
            }
        }
        method.maxStack += STOP_ARGUMENTS;
    }

    private void check(MethodNode method, AbstractInsnNode at, String owner, String member, String descriptor) {
        if (!access.permits(owner, member, descriptor)) {
            method.instructions.insertBefore(at, stop(owner, member));
        }
    }

    private void check(MethodNode method, InvokeDynamicInsnNode dynamic) {
        if (!BOOTSTRAPS.contains(dynamic.bsm.getOwner())) {
            method.instructions.insertBefore(dynamic, stop(dynamic.bsm.getOwner(), dynamic.bsm.getName()));
        }
        for (int i = 0; i < dynamic.bsmArgs.length; i++) {
            if (dynamic.bsmArgs[i] instanceof Handle target
                    && (!access.permits(target.getOwner(), target.getName(), target.getDesc())
                            || target.getOwner().equals(Determinism.STREAM_SUPPORT))) {
                dynamic.bsmArgs[i] = refusal(target, Type.getArgumentTypes(dynamic.desc));
            }
        }
    }

    /** Points a method reference at a stop, so that it fails when called. Holding it in a field harms nobody. */
    private Handle refusal(Handle target, Type[] captured) {
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Type result = Type.getReturnType(target.getDesc());
        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            result = Type.getObjectType(target.getOwner());
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : Type.getObjectType(target.getOwner()));
        }
        String descriptor = Type.getMethodDescriptor(result, parameters.toArray(Type[]::new));
        MethodNode method = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, "refused-" + type.methods.size(), descriptor, null, null);
        method.instructions.add(stop(target.getOwner(), target.getName()));
        method.instructions.add(new InsnNode(Opcodes.ACONST_NULL));
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.visitMaxs(STOP_ARGUMENTS, Type.getArgumentsAndReturnSizes(descriptor) >> 2);
        type.methods.add(method);
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new Handle(Opcodes.H_INVOKESTATIC, type.name, method.name, descriptor, inInterface);
    }

    private InsnList stop(String owner, String member) {
        String name = owner.replace('/', '.').replace("java.lang.", "");
        InsnList stop = new InsnList();
        stop.add(new LdcInsnNode(member.equals("<init>") ? "new " + name : name + "." + member));
        stop.add(new LdcInsnNode(type.sourceFile));
        stop.add(new LdcInsnNode(line));
        stop.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, Metering.METER, "forbidden", "(Ljava/lang/String;Ljava/lang/String;I)V"));
        return stop;
    }
}
