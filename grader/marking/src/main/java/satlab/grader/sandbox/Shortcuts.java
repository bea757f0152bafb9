package satlab.grader.sandbox;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Speeds up the calls inside Vavr's trees and lists, where marking spends most of its time. A call through an interface
 * with two classes, such as a node and the empty tree, has to search a table unless the optimising JIT has got to it.
 * So each such call first tests for the usual class, and the quick JIT can then inline it. The same methods run as
 * before, so no count of steps changes.
 */
final class Shortcuts extends ClassVisitor {
    private static final String PACKAGE = "io/vavr/collection/";
    private static final Usual ITERATOR = new Usual(PACKAGE + "AbstractIterator", "hasNext next");

    /** By interface. */
    private static final Map<String, Usual> USUAL = Map.of(
            PACKAGE + "RedBlackTree",
            new Usual(
                    PACKAGE + "RedBlackTreeModule$Node",
                    "isEmpty size color left right value comparator contains find insert iterator"),
            PACKAGE + "List",
            new Usual(PACKAGE + "List$Cons", "isEmpty head tail length prepend push pop2"),
            PACKAGE + "Iterator",
            ITERATOR,
            "java/util/Iterator",
            ITERATOR,
            "java/util/Comparator",
            new Usual(PACKAGE + "NaturalComparator", "compare"),
            "java/lang/Comparable",
            new Usual("java/lang/Integer", "compareTo"));

    private final Map<Call, String> shortcuts = new LinkedHashMap<>();
    private String className;
    private boolean inInterface;

    private record Usual(String type, Set<String> methods) {
        Usual(String type, String methods) {
            this(type, Set.of(methods.split(" ")));
        }
    }

    private record Call(String owner, String name, String descriptor) {
        String asStatic() {
            return "(L" + owner + ";" + descriptor.substring(1);
        }
    }

    Shortcuts(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    @Override
    public void visit(int version, int access, String name, String type, String parent, String[] interfaces) {
        className = name;
        inInterface = (access & Opcodes.ACC_INTERFACE) != 0;
        super.visit(version, access, name, type, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String type, String[] thrown) {
        MethodVisitor next = super.visitMethod(access, name, descriptor, type, thrown);
        // Only that package can name the usual classes.
        return !className.startsWith(PACKAGE)
                ? next
                : new MethodVisitor(Opcodes.ASM9, next) {
                    @Override
                    public void visitMethodInsn(
                            int opcode, String owner, String method, String signature, boolean itf) {
                        Usual usual = opcode == Opcodes.INVOKEINTERFACE ? USUAL.get(owner) : null;
                        if (usual == null || !usual.methods().contains(method)) {
                            super.visitMethodInsn(opcode, owner, method, signature, itf);
                            return;
                        }
                        Call call = new Call(owner, method, signature);
                        String shortcut = shortcuts.computeIfAbsent(call, first -> "shortcut-" + shortcuts.size());
                        super.visitMethodInsn(Opcodes.INVOKESTATIC, className, shortcut, call.asStatic(), inInterface);
                    }
                };
    }

    @Override
    public void visitEnd() {
        shortcuts.forEach(this::write);
        super.visitEnd();
    }

    private void write(Call call, String name) {
        String usual = USUAL.get(call.owner()).type();
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodVisitor method = super.visitMethod(access, name, call.asStatic(), null, null);
        GeneratorAdapter code = new GeneratorAdapter(method, access, name, call.asStatic());
        int arguments = Type.getArgumentCount(call.descriptor());
        Label otherwise = new Label();
        code.visitCode();
        code.loadArg(0);
        code.visitTypeInsn(Opcodes.INSTANCEOF, usual);
        code.visitJumpInsn(Opcodes.IFEQ, otherwise);
        code.loadArg(0);
        code.visitTypeInsn(Opcodes.CHECKCAST, usual);
        code.loadArgs(1, arguments);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, usual, call.name(), call.descriptor(), false);
        code.returnValue();
        code.visitLabel(otherwise);
        method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, call.owner(), call.name(), call.descriptor(), true);
        code.returnValue();
        code.visitMaxs(1 + arguments, 1 + arguments);
        code.visitEnd();
    }
}
