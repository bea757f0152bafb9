package satlab.grader.sandbox;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import satlab.grader.meter.Memo;

/**
 * Sends the calls of methods such as {@code formulaLiterals} through a {@link Memo}. That is done only where the code
 * could not tell: it never asks whether two objects are the same one, and a call that uses a static field is run again.
 */
final class Repeated {
    private static final String MEMO = Type.getInternalName(Memo.class);
    private static final String CLAUSE = "Lsatlab/formula/Clause;";
    private static final Pattern FROM_A_FORMULA = Pattern.compile("\\(Lio/vavr/collection/Tree(?:Set|Map)<(?:" + CLAUSE
            + ")+>;\\)Lio/vavr/collection/TreeSet<(?:Ljava/lang/Integer;|" + CLAUSE + ")>;");

    private final Set<String> methods = new HashSet<>();

    private final Set<String> stateful = new HashSet<>();

    Repeated(Collection<ClassNode> types) {
        for (ClassNode type : types) {
            type.fields.stream().filter(Sandbox::holdsState).forEach(field -> stateful.add(field.name));
            for (MethodNode method : type.methods) {
                if (seesIdentity(method)) {
                    methods.clear();
                    return;
                }
                if ((method.access & Opcodes.ACC_STATIC) != 0
                        && method.signature != null
                        && FROM_A_FORMULA.matcher(method.signature).matches()) {
                    methods.add(type.name + "." + method.name + method.desc);
                }
            }
        }
    }

    private static boolean seesIdentity(MethodNode method) {
        for (AbstractInsnNode node : method.instructions) {
            boolean compares = node.getOpcode() == Opcodes.IF_ACMPEQ || node.getOpcode() == Opcodes.IF_ACMPNE;
            if ((compares && !isEnumConstant(node.getPrevious()))
                    || (node instanceof MethodInsnNode call && call.owner.equals("java/util/IdentityHashMap"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEnumConstant(AbstractInsnNode node) {
        return node instanceof FieldInsnNode field
                && field.getOpcode() == Opcodes.GETSTATIC
                && field.desc.equals("L" + field.owner + ";");
    }

    /** Redirects a class's calls, and returns the methods to add to it once it is metered. */
    Collection<MethodNode> redirect(ClassNode type) {
        Map<String, MethodNode> added = new LinkedHashMap<>();
        if (methods.isEmpty()) {
            return List.of();
        }
        Map<String, String> owners = new HashMap<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode node : method.instructions.toArray()) {
                if (node instanceof FieldInsnNode field && stateful.contains(field.name)) {
                    method.instructions.insert(node, new MethodInsnNode(Opcodes.INVOKESTATIC, MEMO, "disturb", "()V"));
                }
                // Of two classes' methods with one name, only the first gets a memo here.
                if (node instanceof MethodInsnNode call
                        && methods.contains(call.owner + "." + call.name + call.desc)
                        && owners.computeIfAbsent(call.name + call.desc, first -> call.owner)
                                .equals(call.owner)) {
                    added.computeIfAbsent(call.name + call.desc, first -> remembering(call));
                    call.owner = type.name;
                    call.name += Memo.SUFFIX;
                    call.itf = (type.access & Opcodes.ACC_INTERFACE) != 0;
                }
            }
        }
        return added.values();
    }

    private static MethodNode remembering(MethodInsnNode call) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodNode code = new MethodNode(access, call.name + Memo.SUFFIX, call.desc, null, null);
        Label known = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitLdcInsn(call.owner + "." + call.name + call.desc);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, MEMO, "of", "(Ljava/lang/Object;Ljava/lang/String;)L" + MEMO + ";", false);
        code.visitInsn(Opcodes.DUP);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MEMO, "result", "()Ljava/lang/Object;", false);
        code.visitJumpInsn(Opcodes.IFNONNULL, known);
        code.visitInsn(Opcodes.DUP);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, call.owner, call.name, call.desc, call.itf);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MEMO, "keep", "(Ljava/lang/Object;)V", false);
        code.visitLabel(known);
        code.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {MEMO});
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MEMO, "result", "()Ljava/lang/Object;", false);
        code.visitTypeInsn(Opcodes.CHECKCAST, Type.getReturnType(call.desc).getInternalName());
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(3, 1);
        return code;
    }
}
