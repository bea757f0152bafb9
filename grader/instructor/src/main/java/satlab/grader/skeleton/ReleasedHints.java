package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.yaml.snakeyaml.Yaml;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.definition.Definitions;
import satlab.suites.definition.Hints;

/** Takes the hints that students may not have out of their jar. */
final class ReleasedHints {
    private ReleasedHints() {}

    /** {@code allowed} tells how many hints an exercise keeps. */
    static void limit(Map<String, byte[]> jar, ToIntFunction<Exercise> allowed) {
        for (Exercise exercise : Catalogue.exercises()) {
            int most = allowed.applyAsInt(exercise);
            if (most < exercise.hints().size()) {
                jar.computeIfPresent(
                        CourseSources.classPath(Definitions.className(exercise)), (path, type) -> inClass(type, most));
                jar.computeIfPresent(
                        StudentsJar.stagePath(exercise.stage()), (path, stage) -> inStage(stage, exercise, most));
            }
        }
    }

    /** The class is written with a new constant pool, so no trace of the text stays. */
    private static byte[] inClass(byte[] bytes, int most) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        for (AnnotationNode note :
                type.visibleAnnotations == null ? List.<AnnotationNode>of() : type.visibleAnnotations) {
            if (note.desc.equals(Type.getDescriptor(Hints.class))) {
                note.values.set(
                        1, ((List<?>) note.values.get(1)).stream().limit(most).toList());
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static byte[] inStage(byte[] bytes, Exercise exercise, int most) {
        Map<String, Object> stage = new Yaml().load(new String(bytes, UTF_8));
        Map<String, Object> entry =
                child(child(child(child(stage, "files"), exercise.file().className()), "exercises"), exercise.name());
        if (!entry.containsKey("hint") && !entry.containsKey("hints")) {
            return bytes;
        }
        entry.remove("hint");
        entry.put("hints", List.copyOf(exercise.hints().subList(0, most)));
        return new Yaml().dump(stage).getBytes(UTF_8);
    }

    @SuppressWarnings("unchecked") // The catalogue has read this very file.
    private static Map<String, Object> child(Map<String, Object> parent, String key) {
        return (Map<String, Object>) parent.getOrDefault(key, Map.of());
    }
}
