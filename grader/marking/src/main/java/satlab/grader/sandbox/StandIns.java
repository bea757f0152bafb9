package satlab.grader.sandbox;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;

/** Lets the model answer stand in for exercises. Its classes get names that no Java source can spell. */
final class StandIns {
    private static final String SUFFIX = "-model";

    private StandIns() {}

    /** Returns a copy of a submission's classes in which the replaced exercises, and given methods, are the model's. */
    static Map<String, byte[]> into(Map<String, byte[]> submitted, Exercise marked, Collection<Exercise> replaced) {
        Map<String, byte[]> classes = new HashMap<>(submitted);
        List<StageFile> present = Catalogue.files().stream()
                .filter(file -> submitted.containsKey(file.className()))
                .toList();
        for (StageFile file : present) {
            if (isStatic(file)) {
                addModel(classes, file);
                classes.compute(file.className(), (name, bytes) -> delegating(bytes, file, replaced));
            } else if (swappable(file, marked, replaced)) {
                addModel(classes, file);
            }
        }
        return classes;
    }

    private static boolean isStatic(StageFile file) {
        return file.api().stream().allMatch(method -> Modifier.isStatic(method.getModifiers()));
    }

    /** The methods of an object share its fields, so its class is replaced whole or not at all. */
    private static boolean swappable(StageFile file, Exercise marked, Collection<Exercise> replaced) {
        return (marked.methods().isEmpty() || !marked.file().equals(file))
                && replaced.stream().anyMatch(exercise -> exercise.file().equals(file));
    }

    private static void addModel(Map<String, byte[]> classes, StageFile file) {
        Remapper renaming = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                Optional<StageFile> owner =
                        Catalogue.file(name.replace('/', '.').split("\\$", -1)[0]);
                return owner.isPresent() && isStatic(owner.get()) ? name + SUFFIX : name;
            }
        };
        for (Class<?> member : file.template().getNestMembers()) {
            ClassNode type = new ClassNode();
            new ClassReader(GraderClasses.read(member.getName()).orElseThrow())
                    .accept(new ClassRemapper(type, renaming), ClassReader.SKIP_DEBUG);
            classes.put(type.name.replace('/', '.'), Sandbox.metered(type));
        }
    }

    private static byte[] delegating(byte[] bytes, StageFile file, Collection<Exercise> replaced) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (Method method : file.api()) {
            Optional<Exercise> exercise = Catalogue.exerciseOf(file.className(), method.getName());
            // A given method may call the exercise being marked, as reduceSolve does; then the model's must not run.
            boolean given = exercise.isEmpty() && !callsAnExercise(file, method);
            if (given || (exercise.isPresent() && replaced.contains(exercise.get()))) {
                String descriptor = Type.getMethodDescriptor(method);
                type.methods.removeIf(old -> old.name.equals(method.getName()) && old.desc.equals(descriptor));
                type.methods.add(delegate(type.name + SUFFIX, method.getName(), descriptor));
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean callsAnExercise(StageFile file, Method given) {
        ClassNode model = new ClassNode();
        new ClassReader(GraderClasses.read(file.className()).orElseThrow()).accept(model, ClassReader.SKIP_DEBUG);
        return model.methods.stream()
                .filter(method -> method.name.equals(given.getName())
                        || method.name.startsWith("lambda$" + given.getName() + "$"))
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .anyMatch(instruction -> instruction instanceof MethodInsnNode call
                        && Catalogue.exerciseOf(call.owner.replace('/', '.'), call.name)
                                .isPresent());
    }

    private static MethodNode delegate(String model, String name, String descriptor) {
        MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, descriptor, null, null);
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, name, descriptor);
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, model, name, descriptor, false);
        code.returnValue();
        return method;
    }
}
