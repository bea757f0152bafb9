package satlab.grader.sandbox;

import static satlab.grader.sandbox.Switches.way;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import satlab.grader.meter.Traced.Relation;
import satlab.grader.sandbox.Switches.Way;

/**
 * Puts a {@link Site} wherever a method could hold a common slip: a comparison the wrong way, a lost sign, a library
 * method mistaken for its opposite, arguments or variables mixed up.
 */
final class Slips {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String INTEGER = "java/lang/Integer";
    private static final String LIST = "io/vavr/collection/List";
    private static final int MOST_OTHER_VARIABLES = 4;
    private static final Set<Integer> ARITHMETIC =
            Set.of(Opcodes.INEG, Opcodes.IADD, Opcodes.ISUB, Opcodes.IMUL, Opcodes.IDIV, Opcodes.IREM);

    /** Each line has methods of which one is easily taken for another. */
    private static final List<List<String>> SIBLINGS =
            """
            exists forAll
            anyMatch allMatch noneMatch
            head last
            headOption lastOption
            min max
            minBy maxBy
            find findLast
            filter reject takeWhile
            filterKeys filterValues rejectKeys
            keySet values
            prepend append
            prependAll appendAll
            take drop takeRight dropRight
            takeWhile takeUntil dropWhile dropUntil
            indexWhere lastIndexWhere
            tail init
            add remove
            addAll retainAll removeAll
            union intersect diff
            range rangeClosed
            containsKey containsValue
            _1 _2
            from to
            left right""".lines().map(line -> List.of(line.split(" "))).toList();

    private final Switches switches;
    private final Map<String, ClassNode> classes;
    private final InsnList code;
    private int line;

    private Slips(Switches switches, Map<String, ClassNode> classes, MethodNode method) {
        this.switches = switches;
        this.classes = classes;
        this.code = method.instructions;
    }

    /** Takes a method that was read with expanded frames. No jump is added to it, so they stay valid. */
    static void into(ClassNode type, MethodNode method, Switches switches, Map<String, ClassNode> classes) {
        Slips slips = new Slips(switches, classes, method);
        AnalyzerAdapter state = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
        for (AbstractInsnNode node : method.instructions.toArray()) {
            List<Object> locals = state.locals == null ? List.of() : List.copyOf(state.locals);
            node.accept(state);
            if (node instanceof LineNumberNode number) {
                slips.line = number.line;
            } else if (slips.line > 0) {
                slips.visit(node, locals);
            }
        }
    }

    private void visit(AbstractInsnNode node, List<Object> locals) {
        int opcode = node.getOpcode();
        if (node instanceof JumpInsnNode jump && opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE) {
            comparison(jump);
        } else if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
            identity((JumpInsnNode) node);
        } else if (node instanceof MethodInsnNode call && !call.owner.startsWith("satlab/grader/")) {
            call(call);
        } else if (node instanceof VarInsnNode load && load.var < locals.size() && isLoad(opcode)) {
            load(load, locals);
        } else if (node instanceof FieldInsnNode read && read.owner.equals("io/vavr/Tuple2")) {
            half(read);
        } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.SIPUSH && !isWide(opcode)) {
            code.insert(node, number(Site.Kind.CONSTANT, "a constant"));
        } else if (ARITHMETIC.contains(opcode)) {
            code.insert(node, number(Site.Kind.NUMBER, "a number"));
        } else if (opcode == Opcodes.ARETURN || opcode == Opcodes.IRETURN) {
            code.insertBefore(node, switches.add(line, Site.Kind.MARK, "", "()V", List.of(way(List.of()))));
        }
    }

    private static boolean isLoad(int opcode) {
        return opcode == Opcodes.ILOAD || opcode == Opcodes.ALOAD;
    }

    private static boolean isWide(int opcode) {
        return opcode >= Opcodes.LCONST_0 && opcode <= Opcodes.DCONST_1;
    }

    private void comparison(JumpInsnNode jump) {
        boolean withZero = jump.getOpcode() < Opcodes.IF_ICMPEQ;
        Relation own = switch (jump.getOpcode()) {
            case Opcodes.IFEQ, Opcodes.IF_ICMPEQ -> Relation.EQUAL;
            case Opcodes.IFNE, Opcodes.IF_ICMPNE -> Relation.UNEQUAL;
            case Opcodes.IFLT, Opcodes.IF_ICMPLT -> Relation.LESS;
            case Opcodes.IFGE, Opcodes.IF_ICMPGE -> Relation.AT_LEAST;
            case Opcodes.IFGT, Opcodes.IF_ICMPGT -> Relation.GREATER;
            default -> Relation.AT_MOST;
        };
        boolean condition = withZero && (own == Relation.EQUAL || own == Relation.UNEQUAL);
        List<Relation> relations = new ArrayList<>(List.of(Relation.values()));
        relations.remove(own);
        if (condition) {
            relations.retainAll(List.of(Relation.EQUAL, Relation.UNEQUAL, Relation.ALWAYS, Relation.NEVER));
        }
        relations.add(0, own);
        List<Way> ways = relations.stream().map(this::holds).toList();
        if (withZero) {
            code.insertBefore(jump, new InsnNode(Opcodes.ICONST_0));
        }
        Site.Kind kind = condition ? Site.Kind.CONDITION : Site.Kind.COMPARISON;
        code.insertBefore(
                jump, switches.add(line, kind, condition ? "the condition" : "the comparison", "(II)Z", ways));
        jump.setOpcode(Opcodes.IFNE);
    }

    private Way holds(Relation relation) {
        Type type = Type.getType(Relation.class);
        return way(
                List.of(0, 1),
                new FieldInsnNode(Opcodes.GETSTATIC, type.getInternalName(), relation.name(), type.getDescriptor()),
                new LdcInsnNode(switches.next()),
                new MethodInsnNode(Opcodes.INVOKESTATIC, Switches.TRACED, "holds", "(II" + type + "I)Z"));
    }

    /** The switch may give the first operand in the place of an equal second one. */
    private void identity(JumpInsnNode jump) {
        Way equal = way(
                List.of(0, 1),
                new MethodInsnNode(
                        Opcodes.INVOKESTATIC, Switches.TRACED, "firstIfEqual", "(" + OBJECT + OBJECT + ")" + OBJECT));
        InsnList before = new InsnList();
        before.add(new InsnNode(Opcodes.DUP2));
        before.add(switches.add(
                line,
                Site.Kind.IDENTITY,
                "the `==` or `!=`, which compares objects and not their values",
                "(" + OBJECT + OBJECT + ")" + OBJECT,
                List.of(way(List.of(1)), equal)));
        before.add(new InsnNode(Opcodes.SWAP));
        before.add(new InsnNode(Opcodes.POP));
        code.insertBefore(jump, before);
    }

    private void half(FieldInsnNode read) {
        FieldInsnNode other =
                new FieldInsnNode(Opcodes.GETFIELD, read.owner, read.name.equals("_1") ? "_2" : "_1", read.desc);
        List<Way> ways = List.of(way(List.of(0), read), way(List.of(0), other));
        String descriptor = "(L" + read.owner + ";)" + read.desc;
        code.set(read, switches.add(line, Site.Kind.HALF, "which half of the pair it takes", descriptor, ways));
    }

    private void load(VarInsnNode load, List<Object> locals) {
        Object own = locals.get(load.var);
        if (!(own instanceof String || Opcodes.INTEGER.equals(own))) {
            return;
        }
        Type type = own instanceof String name ? Type.getObjectType(name) : Type.INT_TYPE;
        InsnList after = new InsnList();
        List<Way> ways = new ArrayList<>(List.of(way(List.of(0))));
        for (int slot = locals.size() - 1; slot >= 0 && ways.size() <= MOST_OTHER_VARIABLES; slot--) {
            if (slot != load.var && own.equals(locals.get(slot))) {
                after.add(new VarInsnNode(load.getOpcode(), slot));
                ways.add(way(List.of(ways.size())));
            }
        }
        if (ways.size() > 1) {
            String descriptor = "(" + type.getDescriptor().repeat(ways.size()) + ")" + type;
            after.add(switches.add(line, Site.Kind.VARIABLE, "that each name is the one you meant", descriptor, ways));
        }
        value(type, "a number", after);
        code.insert(load, after);
    }

    private void call(MethodInsnNode call) {
        InsnList after = new InsnList();
        boolean boxing = call.owner.equals(INTEGER);
        Type result = Type.getReturnType(call.desc);
        if (classes.containsKey(call.owner) && result.equals(Type.INT_TYPE) && !isSwitch(call)) {
            after.add(number(Site.Kind.RESULT, "the result of `" + call.name + "`"));
        } else if (boxing ? call.name.equals("intValue") : !isSwitch(call)) {
            value(result, boxing ? "a number" : "the result of `" + call.name + "`", after);
        }
        code.insert(call, after);
        if (call.getOpcode() == Opcodes.INVOKESPECIAL || boxing || call.desc.endsWith("V") || isObjects(call)) {
            return;
        }
        List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            operands.add(0, Type.getObjectType(call.owner));
        }
        String descriptor = Type.getMethodDescriptor(result, operands.toArray(new Type[0]));
        List<Integer> all = IntStream.range(0, operands.size()).boxed().toList();

        List<Way> siblings = siblings(call)
                .map(name -> way(all, new MethodInsnNode(call.getOpcode(), call.owner, name, call.desc, call.itf)))
                .toList();
        List<Function<AbstractInsnNode, Way>> swaps = new ArrayList<>();
        List<Way> drops = new ArrayList<>();
        for (int i : all) {
            for (int j = 0; j < i; j++) {
                List<Integer> swapped = new ArrayList<>(all);
                Collections.swap(swapped, i, j);
                if (operands.get(i).equals(operands.get(j))) {
                    swaps.add(inner -> way(swapped, inner));
                }
            }
            if (operands.get(i).equals(result)) {
                drops.add(way(List.of(i)));
            }
        }

        // Each switch calls the one before it for the code as it is written.
        String name = "`" + call.name + "`";
        MethodInsnNode inner =
                around(call, all, Site.Kind.CALL, "whether " + name + " is the right method", descriptor, siblings);
        MethodInsnNode swapping = inner;
        List<Way> swapped = swaps.stream().map(swap -> swap.apply(swapping)).toList();
        inner = around(inner, all, Site.Kind.ARGUMENTS, "the order of the arguments of " + name, descriptor, swapped);
        inner = around(inner, all, Site.Kind.NEEDLESS_CALL, "whether " + name + " belongs there", descriptor, drops);
        code.set(call, inner.clone(Map.of()));
    }

    /** Tells whether the compiler wrote this call, for a switch on an enum. */
    private static boolean isSwitch(MethodInsnNode call) {
        return call.name.equals("ordinal") && call.getNext().getOpcode() == Opcodes.IALOAD;
    }

    /** Such a call may be to a protected method, which a switch cannot make. */
    private static boolean isObjects(MethodInsnNode call) {
        return call.name.equals("clone") || call.owner.equals("java/lang/Object");
    }

    private MethodInsnNode around(
            MethodInsnNode call, List<Integer> all, Site.Kind kind, String what, String descriptor, List<Way> others) {
        if (others.isEmpty()) {
            return call;
        }
        List<Way> ways = new ArrayList<>(others);
        ways.add(0, way(all, call));
        return switches.add(line, kind, what, descriptor, ways);
    }

    /** A sibling that the class does not have only makes that alternative throw. */
    private Stream<String> siblings(MethodInsnNode call) {
        ClassNode own = classes.get(call.owner);
        Stream<String> names = own == null || call.getOpcode() != Opcodes.INVOKESTATIC
                ? SIBLINGS.stream().filter(group -> group.contains(call.name)).flatMap(List::stream)
                : own.methods.stream()
                        .filter(method -> method.desc.equals(call.desc))
                        .filter(method -> (method.access & Opcodes.ACC_PUBLIC) != 0)
                        .map(method -> method.name);
        return names.filter(name -> !name.equals(call.name)).distinct();
    }

    /** Adds a site for the value on the stack, if it is of a type that has near misses. */
    private void value(Type type, String source, InsnList after) {
        String same = "(" + type + ")" + type;
        if (type.equals(Type.INT_TYPE)) {
            after.add(number(Site.Kind.NUMBER, source));
        } else if (type.equals(Type.BOOLEAN_TYPE)) {
            Way negated = way(List.of(0), new InsnNode(Opcodes.ICONST_1), new InsnNode(Opcodes.IXOR));
            after.add(switches.add(line, Site.Kind.TRUTH, source, same, List.of(way(List.of(0)), negated)));
        } else if (type.getInternalName().equals(INTEGER)) {
            Way negated = way(
                    List.of(0),
                    new MethodInsnNode(Opcodes.INVOKEVIRTUAL, INTEGER, "intValue", "()I"),
                    new InsnNode(Opcodes.INEG),
                    new MethodInsnNode(Opcodes.INVOKESTATIC, INTEGER, "valueOf", "(I)" + type));
            List<Way> ways = List.of(way(List.of(0)), negated);
            after.add(switches.add(line, Site.Kind.NUMBER, "whether " + source + " has the wrong sign", same, ways));
        } else if (type.getInternalName().equals(LIST)) {
            List<Way> ways = new ArrayList<>(List.of(way(List.of(0))));
            for (String change : List.of("reverse", "tail", "init")) {
                ways.add(way(List.of(0), new MethodInsnNode(Opcodes.INVOKEINTERFACE, LIST, change, "()" + type)));
            }
            after.add(switches.add(line, Site.Kind.ORDER, "the order and the ends of the list", same, ways));
        }
    }

    private MethodInsnNode number(Site.Kind kind, String what) {
        List<Integer> value = List.of(0);
        List<Way> ways = List.of(
                way(value),
                way(value, new InsnNode(Opcodes.INEG)),
                way(value, new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/Math", "abs", "(I)I")),
                way(value, new InsnNode(Opcodes.ICONST_1), new InsnNode(Opcodes.IADD)),
                way(value, new InsnNode(Opcodes.ICONST_1), new InsnNode(Opcodes.ISUB)));
        String sign = "whether " + what + " has the wrong sign";
        String size = "whether " + what + " is off by one";
        return switches.add(line, kind, List.of(sign, sign, size, size), "(I)I", ways);
    }
}
