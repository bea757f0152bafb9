package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.suites.definition.Definitions;

/** Looks for solutions in the students' jar: as a class, as a method under other names, or as text. */
final class CompiledLeaks {
    // With fewer calls than this, two methods are as likely to agree by coincidence.
    private static final int FEWEST_TELLING_CALLS = 3;
    private static final double NEAR = 0.6;
    private static final Set<String> PLUMBING = Set.of("valueOf", "intValue", "booleanValue", "requireNonNull");

    /** What a method does, with its lambdas, apart from the names that it gives to things. */
    private record Shape(List<String> calls, List<Integer> operations) {}

    private CompiledLeaks() {}

    /** Fails, naming the file, if the jar gives away a stage that is not solved. */
    static void check(Map<String, byte[]> jar, Scope scope, List<Secret> secrets) {
        Leaks leaks = new Leaks(secrets);
        Map<Shape, String> shapes = secretShapes(scope);
        jar.forEach((path, bytes) -> {
            String place = "the students' jar, " + path;
            if (!path.startsWith("satlab/")) {
                return;
            }
            if (!path.endsWith(".class")) {
                leaks.check(place, new String(bytes, UTF_8));
                return;
            }
            if (path.contains("/hidden/")
                    || Catalogue.file(path.replaceFirst("[$.].*", "").replace('/', '.'))
                            .isPresent()) {
                throw new BadInput(place + ": students must not get this class; it belongs in another module");
            }
            ClassNode type = read(bytes);
            for (MethodNode method : type.methods) {
                String secret = shapes.get(shape(type, method));
                if (secret != null) {
                    throw new BadInput(place + ": its method " + method.name + " would give away " + secret);
                }
            }
            leaks.check(place, strings(type));
            Catalogue.exercises().stream()
                    .filter(exercise -> !scope.solves(exercise.file()))
                    .filter(exercise ->
                            path.replaceFirst("[$.].*", "").replace('/', '.').equals(Definitions.className(exercise)))
                    .forEach(exercise -> refuseNearCopies(place, type, exercise));
        });
    }

    /** A named mistake is a solution with one slip, so it must not be written with the model answer's calls. */
    private static void refuseNearCopies(String place, ClassNode definition, Exercise exercise) {
        ClassNode model = read(
                CourseSources.resource(CourseSources.classPath(exercise.file().className())));
        for (MethodNode answer : model.methods) {
            Set<String> secret = exercise.methods().contains(answer.name) ? libraryCalls(model, answer) : Set.of();
            for (MethodNode method : definition.methods) {
                Set<String> own = libraryCalls(definition, method);
                long shared = own.stream().filter(secret::contains).count();
                if (shared >= FEWEST_TELLING_CALLS && shared >= NEAR * Math.max(secret.size(), own.size())) {
                    throw new BadInput(place + ": its method " + method.name + " is a near copy of " + exercise.name()
                            + "; write it on other types, or define the mistake with Mistake.shownBy");
                }
            }
        }
    }

    private static Set<String> libraryCalls(ClassNode type, MethodNode method) {
        return shape(type, method).calls().stream()
                .filter(call -> !call.isEmpty() && !call.startsWith("satlab/suites/"))
                .collect(Collectors.toSet());
    }

    private static Map<Shape, String> secretShapes(Scope scope) {
        Map<Shape, String> shapes = new HashMap<>();
        for (StageFile file : Catalogue.files()) {
            for (Class<?> member :
                    scope.solves(file) ? new Class<?>[0] : file.template().getNestMembers()) {
                ClassNode type = read(CourseSources.resource(CourseSources.classPath(member.getName())));
                for (MethodNode method : type.methods) {
                    boolean given = Modifier.isPublic(method.access)
                            && Catalogue.exerciseOf(file.className(), method.name)
                                    .isEmpty();
                    Shape shape = shape(type, method);
                    boolean written = ((type.access | method.access) & Opcodes.ACC_SYNTHETIC) == 0;
                    if (written && !given && shape.calls().size() >= FEWEST_TELLING_CALLS) {
                        shapes.put(shape, file.simpleName() + "." + method.name);
                    }
                }
            }
        }
        return shapes;
    }

    private static Shape shape(ClassNode type, MethodNode method) {
        Shape shape = new Shape(new ArrayList<>(), new ArrayList<>());
        add(shape, type, method);
        return shape;
    }

    private static void add(Shape shape, ClassNode type, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call) {
                addCall(shape, type, call.owner, call.name);
            } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
                for (Object argument : lambda.bsmArgs) {
                    if (argument instanceof Handle target) {
                        type.methods.stream()
                                .filter(body -> body.name.startsWith("lambda$") && body.name.equals(target.getName()))
                                .findFirst()
                                .ifPresentOrElse(
                                        body -> add(shape, type, body),
                                        () -> addCall(shape, type, target.getOwner(), target.getName()));
                    }
                }
            } else if (instruction.getOpcode() >= 0) {
                shape.operations().add(instruction.getOpcode());
            }
        }
    }

    private static void addCall(Shape shape, ClassNode type, String owner, String name) {
        boolean renamable = owner.equals(type.name)
                || Catalogue.file(owner.replace('/', '.')).isPresent();
        if (!PLUMBING.contains(name)) {
            shape.calls().add(renamable ? "" : owner + "." + name);
        }
    }

    private static String strings(ClassNode type) {
        StringBuilder text = new StringBuilder();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LdcInsnNode constant) {
                    text.append(constant.cst).append('\n');
                } else if (instruction instanceof InvokeDynamicInsnNode joined) {
                    List.of(joined.bsmArgs).forEach(part -> text.append(part).append('\n'));
                }
            }
        }
        return text.toString();
    }

    private static ClassNode read(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return type;
    }
}
