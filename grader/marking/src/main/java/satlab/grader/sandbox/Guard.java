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
import org.objectweb.asm.commons.GeneratorAdapter;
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

/** Tames each instruction of a submitted class that needs it, and puts a stop before each that is not allowed. */
final class Guard {
    private static final Set<String> BOOTSTRAPS =
            Set.of("java/lang/invoke/LambdaMetafactory", "java/lang/runtime/ObjectMethods");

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
        Taming.pinIdentity(type);
    }

    private void guard(MethodNode method) {
        if (method.name.equals("finalize") && method.desc.equals("()V") && method.instructions.size() > 0) {
            // A finaliser would run on another thread, during someone else's marking. An empty one is never run.
            method.instructions.clear();
            method.tryCatchBlocks.clear();
            method.localVariables = null;
            method.instructions.add(new InsnNode(Opcodes.RETURN));
        }
        line = 0;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call) {
                check(method, call);
            } else if (instruction instanceof FieldInsnNode field) {
                refuse(method, field, field.owner, field.name, field.desc);
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
                check(method, dynamic);
            }
        }
        method.maxStack += Taming.EXTRA_STACK;
    }

    /** Tells whether the call needed a change. */
    private boolean check(MethodNode method, MethodInsnNode call) {
        Set<String> libraries = access.libraries(call.owner, call.name, call.desc);
        for (String library : libraries) {
            if (Taming.replace(method, call, library)) {
                return true;
            }
        }
        if (refuse(method, call, call.owner, call.name, call.desc)) {
            return true;
        }
        for (String library : libraries) {
            if (Taming.adjust(method, call, library)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the member is refused. */
    private boolean refuse(MethodNode method, AbstractInsnNode at, String owner, String member, String descriptor) {
        for (String library : access.libraries(owner, member, descriptor)) {
            if (!access.permits(owner, library, member, descriptor)) {
                method.instructions.insertBefore(at, stop(owner, member));
                return true;
            }
        }
        return false;
    }

    private void check(MethodNode method, InvokeDynamicInsnNode dynamic) {
        if (!BOOTSTRAPS.contains(dynamic.bsm.getOwner())) {
            method.instructions.insertBefore(dynamic, stop(dynamic.bsm.getOwner(), dynamic.bsm.getName()));
        }
        for (int i = 0; i < dynamic.bsmArgs.length; i++) {
            // The handles that are not calls are a record's, to its own fields.
            if (dynamic.bsmArgs[i] instanceof Handle target
                    && target.getTag() >= Opcodes.H_INVOKEVIRTUAL
                    && !access.libraries(target.getOwner(), target.getName(), target.getDesc())
                            .isEmpty()) {
                dynamic.bsmArgs[i] = guarded(target, Type.getArgumentTypes(dynamic.desc));
            }
        }
    }

    /**
     * Writes a method reference out as a call, and points it there if that call needs a change. So a forbidden one
     * fails only when it is called: holding it in a field harms nobody.
     */
    private Handle guarded(Handle target, Type[] captured) {
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        boolean creates = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type result = creates ? Type.getObjectType(target.getOwner()) : Type.getReturnType(target.getDesc());
        if (!creates && target.getTag() != Opcodes.H_INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : Type.getObjectType(target.getOwner()));
        }
        String descriptor = Type.getMethodDescriptor(result, parameters.toArray(new Type[0]));
        MethodNode method = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, "reference-" + type.methods.size(), descriptor, null, null);
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, descriptor);
        code.visitLineNumber(line, code.mark());
        if (creates) {
            code.newInstance(result);
            code.dup();
        }
        code.loadArgs();
        MethodInsnNode call = new MethodInsnNode(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        method.instructions.add(call);
        code.returnValue();
        method.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
        method.maxStack = method.maxLocals + 2 + Taming.EXTRA_STACK;
        if (!check(method, call)) {
            return target;
        }
        type.methods.add(method);
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new Handle(Opcodes.H_INVOKESTATIC, type.name, method.name, descriptor, inInterface);
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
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
