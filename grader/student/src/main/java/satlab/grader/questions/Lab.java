package satlab.grader.questions;

import com.sun.source.tree.MethodTree;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import satlab.formula.Todo;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.source.SourceFile;
import satlab.grader.worker.Probe;
import satlab.suites.kit.Trial;
import satlab.suites.notation.Notation;

/**
 * Runs a submission and edited variants of it. One compilation serves them all: an edited method is a copy beside the
 * student's own, which hands over to it when a switch says so. A copy that does not compile spoils no other.
 */
final class Lab {
    static final String SWITCH = "satlab.asked.Satlab$Switch";

    /** The variant with no edits. */
    static final int ORIGINAL = 0;

    // The inputs are tiny, so only an endless loop needs more.
    private static final long BUDGET = 300_000;
    private static final int MOST_ITEMS = 64;

    private static final String SWITCH_SOURCE = """
            package satlab.asked;
            public final class Satlab$Switch {
                public static int variant;
                public static final java.util.ArrayList<Object[]> SEEN = new java.util.ArrayList<>();
                public static <T> T see(int tap, Object turn, T value) {
                    if (SEEN.size() < 200) {
                        SEEN.add(new Object[] {tap, turn, value});
                    }
                    return value;
                }
            }
            """;

    private final Code code;
    private final List<List<Edit>> variants = new ArrayList<>(List.of(List.of()));
    private final Map<Integer, ClassLoader> loaders = new HashMap<>();
    private final Map<String, Method> methods = new HashMap<>();
    private final boolean remembers;
    private Supplier<ClassLoader> compiled;

    /**
     * How a call ended.
     *
     * @param value what it returned, unless it threw
     * @param text that value in the handout's notation, or the name of the exception
     */
    record Run(Optional<Object> value, String text, List<Seen> seen) {
        String outcome() {
            return (value.isPresent() ? "returns `" : "throws `") + text + "`";
        }
    }

    /** A value that a tap recorded. What cannot be written is empty. */
    record Seen(int tap, String turn, String value) {}

    Lab(Code code) {
        this.code = code;
        this.remembers = code.remembers();
    }

    /** Adds a variant, and returns its number. */
    int add(List<Edit> edits) {
        if (edits.isEmpty()) {
            return ORIGINAL;
        }
        variants.add(edits);
        return variants.size() - 1;
    }

    void compile(Probe.Compiler compiler, int lastStage) {
        List<SourceFile> files = new ArrayList<>(List.of(new SourceFile("", SWITCH, SWITCH_SOURCE)));
        for (SourceFile file : code.files()) {
            List<Edit> edits = new ArrayList<>();
            code.members().stream()
                    .filter(member -> member.source().equals(file))
                    .forEach(member -> addCopies(member, edits));
            files.add(new SourceFile(file.path(), file.className(), apply(file.text(), 0, edits)));
        }
        compiled = compiler.compile(files, lastStage);
    }

    /** Calls an exercise. There is no run if it meets code that is unwritten, refused or endless. */
    Optional<Run> call(int variant, String exercise, Call call) {
        StageFile file = Catalogue.exercise(exercise).file();
        return run(variant, loader -> {
            String key = (remembers ? variant : ORIGINAL) + exercise;
            if (!methods.containsKey(key)) {
                Method template = file.api().stream()
                        .filter(method -> method.getName().equals(exercise))
                        .findFirst()
                        .orElseThrow();
                List<Class<?>> types = new ArrayList<>();
                for (Class<?> type : template.getParameterTypes()) {
                    types.add(type.isPrimitive() ? type : loader.loadClass(type.getName()));
                }
                methods.put(
                        key, loader.loadClass(file.className()).getMethod(exercise, types.toArray(Class<?>[]::new)));
            }
            Method method = methods.get(key);
            Object target = Modifier.isStatic(method.getModifiers())
                    ? null
                    : method.getDeclaringClass().getConstructor().newInstance();
            return method.invoke(target, call.arguments().toJavaArray());
        });
    }

    /** Returns what the student's own code returns. */
    Optional<Object> value(String exercise, Object... arguments) {
        return call(ORIGINAL, exercise, Call.of(arguments)).flatMap(Run::value);
    }

    /** Returns fresh classes of the student's own code. */
    ClassLoader original() {
        return compiled.get();
    }

    private Optional<Run> run(int variant, Invocation invocation) {
        // What one variant has cached must not answer for another.
        ClassLoader loader = loaders.computeIfAbsent(remembers ? variant : ORIGINAL, key -> compiled.get());
        Printed.clear();
        Meter.allow(BUDGET);
        try {
            return Trial.call(() -> attempt(loader, variant, invocation));
        } catch (RuntimeException | VirtualMachineError stopped) {
            return Optional.empty();
        } finally {
            Meter.allow(BUDGET);
        }
    }

    private static Optional<Run> attempt(ClassLoader loader, int variant, Invocation invocation) {
        try {
            Class<?> control = loader.loadClass(SWITCH);
            control.getField("variant").setInt(null, variant);
            List<?> seen = (List<?>) control.getField("SEEN").get(null);
            seen.clear();
            try {
                Object value = invocation.on(loader);
                // Writing a lazy value runs more of the student's code, so the taps are read after it.
                String text = written(value);
                return Optional.ofNullable(value).map(some -> new Run(Optional.of(some), text, read(seen)));
            } catch (InvocationTargetException e) {
                Meter.caught(e.getCause());
                return e.getCause() instanceof RuntimeException thrown && !(thrown instanceof Todo)
                        ? Optional.of(
                                new Run(Optional.empty(), thrown.getClass().getSimpleName(), read(seen)))
                        : Optional.empty();
            }
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    /** What is endless, or of a type that the handout lacks, is written as nothing. */
    private static String written(Object value) {
        return Notation.tryToWrite(value, MOST_ITEMS).orElse("");
    }

    private static List<Seen> read(List<?> seen) {
        return List.copyOf(seen).stream()
                .map(Object[].class::cast)
                .map(row -> new Seen((Integer) row[0], written(row[1]), written(row[2])))
                .toList();
    }

    private void addCopies(Member member, List<Edit> edits) {
        for (int variant = 0; variant < variants.size(); variant++) {
            List<Edit> own =
                    variants.get(variant).stream().filter(member::holds).toList();
            if (!own.isEmpty() && member.tree() instanceof MethodTree method) {
                String name = member.name() + "$" + variant;
                int body = member.start(method.getBody());
                String arguments = method.getParameters().stream()
                        .map(parameter -> parameter.getName().toString())
                        .collect(Collectors.joining(", "));
                edits.add(Edit.insert(
                        member.file(),
                        body + 1,
                        " if (" + SWITCH + ".variant == " + variant + ") return " + name + "(" + arguments + ");"));
                boolean isStatic = method.getModifiers().getFlags().contains(javax.lang.model.element.Modifier.STATIC);
                edits.add(Edit.insert(
                        member.file(),
                        member.end(method),
                        "\nprivate " + (isStatic ? "static " : "")
                                + (method.getTypeParameters().isEmpty() ? "" : "<" + method.getTypeParameters() + "> ")
                                + method.getReturnType() + " " + name + "(" + method.getParameters() + ") "
                                + apply(member.text(method.getBody()), body, own) + "\n"));
            }
        }
    }

    /** Edits a text that begins at an offset in its file. */
    private static String apply(String text, int offset, List<Edit> edits) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            edited.append(text, copied, edit.start() - offset).append(edit.text());
            copied = edit.end() - offset;
        }
        return edited.append(text, copied, text.length()).toString();
    }

    private interface Invocation {
        Object on(ClassLoader loader) throws ReflectiveOperationException;
    }
}
