package satlab.grader.sandbox;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/**
 * A copy of a submission in which one exercise's code has {@link Site}s, and the other exercises report their calls.
 *
 * @param sites by their numbers
 */
@API(status = API.Status.INTERNAL)
public record Tracing(ClassLoader loader, List<Site> sites) {
    private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.*)\\$\\d+");

    /** Returns the traced classes, and adds their sites to a list. */
    static Map<String, byte[]> of(Map<String, byte[]> metered, Exercise exercise, List<Site> sites) {
        Map<String, ClassNode> types = new TreeMap<>();
        for (byte[] bytes : metered.values()) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.EXPAND_FRAMES);
            types.put(type.name, type);
        }
        Map<String, byte[]> traced = new HashMap<>();
        for (ClassNode type : types.values()) {
            String name = type.name.replace('/', '.');
            Switches switches = new Switches(type, sites);
            for (MethodNode method : List.copyOf(type.methods)) {
                Matcher lambda = LAMBDA.matcher(method.name);
                Optional<Exercise> other = Catalogue.exerciseOf(name, lambda.matches() ? lambda.group(1) : method.name)
                        .filter(owner -> !owner.equals(exercise));
                if (other.isEmpty() && !method.name.startsWith("<")) {
                    Slips.into(type, method, switches, types);
                } else if (other.isPresent() && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
                    report(method, other.get());
                }
            }
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            traced.put(name, writer.toByteArray());
        }
        return traced;
    }

    private static void report(MethodNode method, Exercise exercise) {
        Type result = Type.getReturnType(method.desc);
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node.getOpcode() >= Opcodes.IRETURN && node.getOpcode() <= Opcodes.RETURN) {
                method.instructions.insertBefore(node, written(method, code -> {
                    if (result.getSize() > 0) {
                        code.visitInsn(result.getSize() == 1 ? Opcodes.DUP : Opcodes.DUP2);
                    }
                    code.valueOf(result);
                    code.visitMethodInsn(
                            Opcodes.INVOKESTATIC, Switches.TRACED, "returned", "(Ljava/lang/Object;)V", false);
                }));
            }
        }
        method.instructions.insert(written(method, code -> {
            code.push(exercise.name());
            code.loadArgArray();
            String descriptor = "(Ljava/lang/String;[Ljava/lang/Object;)V";
            code.visitMethodInsn(Opcodes.INVOKESTATIC, Switches.TRACED, "entered", descriptor, false);
        }));
    }

    private static InsnList written(MethodNode home, Switches.Way way) {
        MethodNode scratch = new MethodNode();
        way.accept(new GeneratorAdapter(scratch, home.access, home.name, home.desc));
        return scratch.instructions;
    }
}
