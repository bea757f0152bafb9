package satlab.grader.sandbox;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import satlab.grader.meter.Traced;
import satlab.grader.verdict.Place;

/** Writes the methods that stand at the {@link Site}s of one class. Each asks {@link Traced} which way to go. */
final class Switches {
    static final String TRACED = Type.getInternalName(Traced.class);

    private final ClassNode type;
    private final List<Site> sites;

    /** Code that makes a switch's result from its parameters. */
    interface Way extends Consumer<GeneratorAdapter> {}

    Switches(ClassNode type, List<Site> sites) {
        this.type = type;
        this.sites = sites;
    }

    /** Returns the number that the next site will have. */
    int next() {
        return sites.size();
    }

    /** Adds a site, and returns the call of its switch. The first way is what the code says. */
    MethodInsnNode add(int line, Site.Kind kind, String what, String descriptor, List<Way> ways) {
        return add(line, kind, Collections.nCopies(ways.size() - 1, what), descriptor, ways);
    }

    MethodInsnNode add(int line, Site.Kind kind, List<String> what, String descriptor, List<Way> ways) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodNode method = new MethodNode(access, "site-" + next(), descriptor, null, null);
        GeneratorAdapter code = new GeneratorAdapter(method, access, method.name, descriptor);
        Label[] labels = Stream.generate(Label::new).limit(ways.size()).toArray(Label[]::new);
        code.push(next());
        code.visitMethodInsn(Opcodes.INVOKESTATIC, TRACED, "reach", "(I)I", false);
        code.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
        for (int i = 0; i < labels.length; i++) {
            code.mark(labels[i]);
            method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            ways.get(i).accept(code);
            code.returnValue();
        }
        type.methods.add(method);
        sites.add(new Site(new Place(type.sourceFile, line), kind, what));
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, method.name, descriptor, inInterface);
    }

    /** Gives the arguments with these indices, and then runs some instructions. */
    static Way way(List<Integer> arguments, AbstractInsnNode... then) {
        return code -> {
            arguments.forEach(code::loadArg);
            for (AbstractInsnNode instruction : then) {
                instruction.accept(code);
            }
        };
    }
}
