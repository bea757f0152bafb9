package satlab.grader.sandbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import satlab.grader.meter.Meter;

/** Makes a class count a step at each call and each backward jump, and show the meter what it catches. */
final class Metering extends ClassVisitor {
    static final String METER = Type.getInternalName(Meter.class);

    private static final Set<String> SEARCHES =
            Set.of("contains", "indexOf", "lastIndexOf", "remove", "removeFirstOccurrence", "search");

    /**
     * The library's hottest classes. Their calls end by themselves, so they are counted without a test of the budget,
     * which would take more time than most of them do. Their loops are tested like any other.
     */
    private static final Pattern FINITE = Pattern.compile("io/vavr/(?:Tuple2?|control/Option\\$\\w+|collection/"
            + "(?:RedBlackTree.*|List(?:\\$\\w+)?|AbstractIterator|"
            + "NaturalComparator|TreeMap\\$.*))|satlab/formula/Clause");

    private final boolean finallyToo;
    private boolean finite;
    private String file;

    /** {@code finallyToo} is for submitted code, where a {@code finally} block may swallow what it sees. */
    Metering(ClassVisitor next, boolean finallyToo) {
        super(Opcodes.ASM9, next);
        this.finallyToo = finallyToo;
    }

    @Override
    public void visit(int version, int access, String name, String type, String parent, String[] interfaces) {
        finite = !finallyToo && FINITE.matcher(name).matches();
        super.visit(version, access, name, type, parent, interfaces);
    }

    @Override
    public void visitSource(String source, String debug) {
        file = source;
        super.visitSource(source, debug);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, type, thrown);
        return next == null || (name.equals("finalize") && descriptor.equals("()V"))
                ? next
                : new Ticks(next, !name.equals("<clinit>"));
    }

    static void callMeter(MethodVisitor code, String method, String descriptor) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, METER, method, descriptor, false);
    }

    private final class Ticks extends MethodVisitor {
        // For each label that has been passed, how many line numbers came before it.
        private final Map<Label, Integer> passed = new HashMap<>();
        private final List<Integer> lines = new ArrayList<>();
        private final Set<Label> numbered = new HashSet<>();
        private final Set<Label> handlers = new HashSet<>();
        private final boolean called;
        private boolean atHandler;

        // The JIT inlines no method whose stack is large, so it grows only where it must.
        private int extraStack;

        /** A class initialiser is not {@code called}, and must not fail before it has begun. */
        Ticks(MethodVisitor next, boolean called) {
            super(Opcodes.ASM9, next);
            this.called = called;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (called) {
                callMeter(mv, finite ? "count" : "tick", "()V");
            }
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
            if (type != null || finallyToo) {
                handlers.add(handler);
            }
            super.visitTryCatchBlock(start, end, handler, type);
        }

        @Override
        public void visitLabel(Label label) {
            passed.put(label, lines.size());
            atHandler |= handlers.contains(label);
            super.visitLabel(label);
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            lines.add(line);
            numbered.add(start);
            super.visitLineNumber(line, start);
        }

        @Override
        public void visitFrame(int type, int locals, Object[] local, int stacked, Object[] stack) {
            super.visitFrame(type, locals, local, stacked, stack);
            if (atHandler) {
                atHandler = false;
                extraStack = Math.max(extraStack, 1);
                super.visitInsn(Opcodes.DUP);
                callMeter(mv, "handling", "(Ljava/lang/Throwable;)V");
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
            if (opcode != Opcodes.INVOKESTATIC
                    && owner.startsWith("java/util/")
                    && SEARCHES.contains(name)
                    && descriptor.startsWith("(Ljava/lang/Object;)")) {
                extraStack = Math.max(extraStack, 2);
                super.visitInsn(Opcodes.DUP2);
                callMeter(mv, "searching", "(Ljava/lang/Object;Ljava/lang/Object;)V");
            }
            super.visitMethodInsn(opcode, owner, name, descriptor, inInterface);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            if (file != null && !lines.isEmpty() && passed.containsKey(target)) {
                turn(target);
            } else {
                tickIfBackward(target);
            }
            super.visitJumpInsn(opcode, target);
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
            tickIfBackward(otherwise, targets);
            super.visitTableSwitchInsn(min, max, otherwise, targets);
        }

        @Override
        public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
            tickIfBackward(otherwise, targets);
            super.visitLookupSwitchInsn(otherwise, keys, targets);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + extraStack, locals);
        }

        private void tickIfBackward(Label first, Label... others) {
            boolean backward = passed.containsKey(first);
            for (Label other : others) {
                backward |= passed.containsKey(other);
            }
            if (backward) {
                tick();
            }
        }

        /** A loop that starts in the middle of a line belongs to that line. */
        private void turn(Label start) {
            int from = Math.max(0, passed.get(start) - (numbered.contains(start) ? 0 : 1));
            List<Integer> body = lines.subList(from, lines.size());
            extraStack = 3;
            mv.visitLdcInsn(file);
            mv.visitLdcInsn(Collections.min(body));
            mv.visitLdcInsn(Collections.max(body));
            callMeter(mv, "turn", "(Ljava/lang/String;II)V");
        }

        private void tick() {
            callMeter(mv, "tick", "()V");
        }
    }
}
