package satlab.grader.sandbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import satlab.grader.course.Catalogue;
import satlab.grader.meter.Initialisers;
import satlab.grader.meter.Stop;

/**
 * Keeps a field that cannot be initialised from taking its class with it. Each initialiser still runs when Java would
 * run it, but under {@link Initialisers}. What stops it goes into a second field, which every read checks. This is done
 * for all static fields, and for those of a stage class's objects, which the suites make for several exercises.
 */
final class Fields {
    private static final String INITIALISERS = Type.getInternalName(Initialisers.class);
    private static final String STOP = Type.getDescriptor(Stop.class);
    private static final String THROWABLE = "java/lang/Throwable";
    private static final String SUFFIX = "-failure";
    private static final int END_ARGUMENTS = 4;

    // A method's size is limited. The statements after these are run as one.
    private static final int MOST_STATEMENTS = 400;

    private Fields() {}

    /** Takes a class that was read with expanded frames. */
    static void isolate(ClassNode type) {
        for (MethodNode method : type.methods) {
            if (isStatic(method) ? (type.access & Opcodes.ACC_SYNTHETIC) == 0 : isPlainConstructor(type, method)) {
                AbstractInsnNode[] code = method.instructions.toArray();
                List<Integer> cuts = Statements.cuts(type.name, method);
                if (cuts.size() > MOST_STATEMENTS) {
                    cuts.subList(MOST_STATEMENTS, cuts.size() - 1).clear();
                }
                for (int i = 1; i < cuts.size(); i++) {
                    wrap(type, method, code, cuts.get(i - 1), cuts.get(i));
                }
                method.maxStack = Math.max(method.maxStack, END_ARGUMENTS);
            }
        }
    }

    /** Makes a class's reads check for a failure. Every class of the submission must be {@link #isolate}d first. */
    static void checkReads(ClassNode type, Access access) {
        for (MethodNode method : type.methods) {
            int stack = method.maxStack;
            for (AbstractInsnNode node : method.instructions.toArray()) {
                if ((node.getOpcode() == Opcodes.GETSTATIC || node.getOpcode() == Opcodes.GETFIELD)
                        && node instanceof FieldInsnNode read
                        && access.declarer(read.owner, read.name)
                                .filter(declarer -> has(declarer, read.name + SUFFIX))
                                .isPresent()) {
                    method.maxStack = stack + 1;
                    InsnList check = new InsnList();
                    if (read.getOpcode() == Opcodes.GETFIELD) {
                        check.add(new InsnNode(Opcodes.DUP));
                    }
                    check.add(new FieldInsnNode(read.getOpcode(), read.owner, read.name + SUFFIX, STOP));
                    check.add(call("check", "(" + STOP + ")V"));
                    method.instructions.insertBefore(read, check);
                }
            }
        }
    }

    private static boolean isStatic(MethodNode initialiser) {
        return initialiser.name.equals("<clinit>");
    }

    private static boolean isPlainConstructor(ClassNode type, MethodNode method) {
        return method.name.equals("<init>")
                && method.desc.equals("()V")
                && Catalogue.file(type.name.replace('/', '.')).isPresent();
    }

    private static void wrap(ClassNode type, MethodNode method, AbstractInsnNode[] code, int from, int to) {
        boolean ofClass = isStatic(method);
        int put = ofClass ? Opcodes.PUTSTATIC : Opcodes.PUTFIELD;
        Map<String, FieldNode> written = new LinkedHashMap<>();
        for (int i = from; i < to; i++) {
            if (code[i].getOpcode() == put && code[i] instanceof FieldInsnNode write) {
                type.fields.stream()
                        .filter(field -> write.owner.equals(type.name) && field.name.equals(write.name))
                        .forEach(field -> written.put(field.name, field));
            }
        }
        // A constructor's first statement calls another constructor, and no handler may cover that.
        if (!ofClass && (from == 0 || written.isEmpty())) {
            return;
        }
        LabelNode start = new LabelNode();
        LabelNode end = new LabelNode();
        LabelNode handler = new LabelNode();
        InsnList before = new InsnList();
        if (ofClass) {
            before.add(call("begin", "()V"));
        }
        before.add(start);
        method.instructions.insertBefore(code[from], before);

        InsnList after = new InsnList();
        after.add(end);
        after.add(new InsnNode(Opcodes.ACONST_NULL));
        after.add(handler);
        Object[] locals = ofClass ? new Object[0] : new Object[] {type.name};
        after.add(new FrameNode(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {THROWABLE}));
        after.add(new LdcInsnNode(String.join(" and ", written.keySet())));
        after.add(new LdcInsnNode(type.sourceFile));
        after.add(new LdcInsnNode(line(code, from)));
        String descriptor = "(L" + THROWABLE + ";Ljava/lang/String;Ljava/lang/String;I)" + STOP;
        after.add(call(ofClass ? "end" : "endInObject", descriptor));
        for (FieldNode field : written.values()) {
            if (!has(type, field.name + SUFFIX)) {
                int access = (field.access & ~(Opcodes.ACC_VOLATILE | Opcodes.ACC_ENUM))
                        | Opcodes.ACC_FINAL
                        | Opcodes.ACC_SYNTHETIC;
                type.fields.add(new FieldNode(access, field.name + SUFFIX, STOP, null, null));
            }
            after.add(new InsnNode(Opcodes.DUP));
            if (!ofClass) {
                after.add(new VarInsnNode(Opcodes.ALOAD, 0));
                after.add(new InsnNode(Opcodes.SWAP));
            }
            after.add(new FieldInsnNode(put, type.name, field.name + SUFFIX, STOP));
        }
        after.add(new InsnNode(Opcodes.POP));
        method.instructions.insertBefore(code[to], after);
        // Last in the table, so that the statement's own handlers come first.
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handler, THROWABLE));
    }

    /** Returns the line of the first instruction from an index on. */
    private static int line(AbstractInsnNode[] code, int from) {
        int line = 0;
        for (int i = 0; i < from || code[i].getOpcode() < 0; i++) {
            line = code[i] instanceof LineNumberNode number ? number.line : line;
        }
        return line;
    }

    private static boolean has(ClassNode type, String name) {
        return type.fields.stream().anyMatch(field -> field.name.equals(name));
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, INITIALISERS, name, descriptor);
    }
}
