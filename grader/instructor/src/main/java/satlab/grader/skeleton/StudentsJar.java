package satlab.grader.skeleton;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import satlab.formats.BadInput;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.ModelSteps;
import satlab.grader.mark.Plan;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.suites.derived.Recorder;

/**
 * The grader that students get. Maven builds it from the modules that they may have, which leaves out the course and
 * the instructor's. This adds the given types and the stage classes' signatures, and takes out unreleased stages.
 */
@API(status = API.Status.MAINTAINED)
public final class StudentsJar {
    private static final String BUILT = "satlab/grader/skeleton/students.jar";
    static final String COURSE = "satlab/grader/course/";

    private StudentsJar() {}

    /** Returns a jar that can mark these stages on the public cases, and that is safe to publish. */
    public static byte[] of(Collection<Integer> stages) throws IOException {
        Scope scope = Scope.of(Scope.withFoundations(stages), 0);
        Rubric rubric = Rubric.standard();
        // Its reports only say that there is a hint. It may get a rubric of its own, which sets what the course skips.
        int hints = Math.min(1, CourseFile.find(null, Checkout.folder()).hints().orElse(1));
        return of(
                scope,
                StageFiles.of(CourseSources::of, rubric, scope),
                rubric,
                hints,
                exercise -> exercise.stage() != Stage.WARM_UP || stages.contains(Stage.WARM_UP));
    }

    /**
     * Builds it for one release.
     *
     * @param hints how many of each exercise's hints go in
     * @param markable tells for which exercises the jar needs the model's answers and steps
     */
    static byte[] of(Scope scope, StageFiles stageFiles, Rubric rubric, int hints, Predicate<Exercise> markable)
            throws IOException {
        SortedMap<String, byte[]> files = Jars.read(CourseSources.resource(BUILT));
        for (StageFile file : Catalogue.files()) {
            addGiven(files, file, scope.has(file));
            if (scope.has(file)) {
                addTemplates(files, file);
                String text = stageFiles.released().getOrDefault(file, "");
                put(files, Contract.releasedPath(file), text);
            } else {
                String suites = file.suite().replaceFirst("\\w+$", "").replace('.', '/');
                String definitions = "satlab/suites/exercises/stage" + file.stage() + "/";
                files.keySet().removeIf(path -> path.startsWith(suites) || path.startsWith(definitions));
                files.remove(stagePath(file.stage()));
            }
        }
        put(files, COURSE + "rubric.yaml", rubric.yaml());
        ReleasedHints.limit(files, exercise -> rubric.sets(exercise) ? hints : 0);
        CompiledLeaks.check(files, scope, stageFiles.secrets());
        List<Exercise> marked = Catalogue.exercises().stream()
                .filter(exercise -> stageFiles.released().containsKey(exercise.file()) && markable.test(exercise))
                .toList();
        marked.forEach(exercise -> Recorder.of(exercise).forEach((path, text) -> put(files, path, text)));
        put(files, ModelSteps.PATH, ModelSteps.text(steps(marked, rubric)));
        files.replaceAll((path, bytes) -> needsNoLines(path) ? withoutLines(bytes) : bytes);
        return Jars.write(files);
    }

    static String stagePath(int stage) {
        return COURSE + "stage" + stage + ".yaml";
    }

    /** Measures the model answer where its steps are not on record yet. */
    private static Map<String, Long> steps(List<Exercise> exercises, Rubric rubric) {
        Map<String, Long> steps = new LinkedHashMap<>();
        exercises.forEach(exercise -> steps.put(exercise.name(), ModelSteps.of(exercise)));
        Plan plan = new Plan(
                exercises.stream()
                        .filter(exercise -> ModelSteps.of(exercise) == 0)
                        .toList(),
                rubric,
                1,
                false,
                false);
        if (!plan.exercises().isEmpty()) {
            List<SourceFile> model = Catalogue.files().stream()
                    .map(file -> new SourceFile(file.path(), file.className(), CourseSources.of(file)))
                    .toList();
            try (Grader grader = new Grader()) {
                grader.grade(new Submission("model", model, List.of()), plan)
                        .exercises()
                        .forEach(result -> steps.replace(result.name(), result.steps()));
            } catch (MachineFault fault) {
                throw new BadInput(fault.getMessage());
            }
        }
        return steps;
    }

    private static void put(Map<String, byte[]> files, String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The tools link to every given type, released or not. */
    private static void addGiven(SortedMap<String, byte[]> files, StageFile file, boolean released) throws IOException {
        for (String name : CourseSources.givenBeside(file)) {
            if (released) {
                files.computeIfAbsent(CourseSources.sourcePath(name), CourseSources::resource);
            }
            try {
                for (Class<?> member : Class.forName(name, false, StudentsJar.class.getClassLoader())
                        .getNestMembers()) {
                    files.computeIfAbsent(CourseSources.classPath(member.getName()), CourseSources::resource);
                }
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A template has the public signatures and no code: its methods are native. */
    private static void addTemplates(SortedMap<String, byte[]> files, StageFile file) {
        for (Class<?> member : file.template().getNestMembers()) {
            if (Modifier.isPublic(member.getModifiers())) {
                ClassNode type = new ClassNode();
                new ClassReader(CourseSources.resource(CourseSources.classPath(member.getName())))
                        .accept(type, ClassReader.SKIP_CODE);
                type.fields.clear();
                type.nestMembers = null;
                type.innerClasses.removeIf(inner -> !Modifier.isPublic(inner.access));
                type.methods.removeIf(method -> !Modifier.isPublic(method.access) || method.name.equals("<init>"));
                type.methods.forEach(
                        method -> method.access |= Modifier.isAbstract(method.access) ? 0 : Opcodes.ACC_NATIVE);
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                files.put(COURSE + "templates/" + member.getName(), writer.toByteArray());
            }
        }
    }

    /** In the libraries, lines and local names are only weight. In the checks, they would also help a decompiler. */
    private static boolean needsNoLines(String path) {
        return path.endsWith(".class") && (!path.startsWith("satlab/") || path.matches("satlab/(suites|referee)/.*"));
    }

    private static byte[] withoutLines(byte[] bytes) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytes).accept(writer, ClassReader.SKIP_DEBUG);
        return writer.toByteArray();
    }
}
