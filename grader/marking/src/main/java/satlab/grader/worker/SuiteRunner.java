package satlab.grader.worker;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.meter.Profile;
import satlab.grader.tame.Chance;
import satlab.grader.tame.Logs;
import satlab.grader.verdict.GroupRun;
import satlab.grader.verdict.Replay;

/**
 * Runs an exercise's tests, the same methods that Maven and an IDE run. It calls them itself, since JUnit's engine
 * takes longer to start than most suites take to run.
 */
final class SuiteRunner {
    // Cheaper exercises are never worth advice on their steps.
    private static final long STEPS_BEFORE_SAMPLING = 30_000;

    private final ClassLoader loader;
    private final String exercise;
    private final Consumer<GroupRun> groups;
    private final Consumer<Throwable> broken;

    private SuiteRunner(ClassLoader loader, String exercise, Consumer<GroupRun> groups, Consumer<Throwable> broken) {
        this.loader = loader;
        this.exercise = exercise;
        this.groups = groups;
        this.broken = broken;
    }

    static Outcome run(ClassLoader loader, Exercise exercise, long seed, boolean hidden, Tally tally) {
        System.setProperty("satlab.seed", String.valueOf(seed));
        Printed.capture();
        Logs.forget();
        Chance.reset();
        Meter.allow(0);
        Profile.begin(STEPS_BEFORE_SAMPLING);
        SuiteRunner runner = new SuiteRunner(loader, exercise.name(), tally::run, tally::broken);
        if (!runner.runSuite(exercise.file().suite())) {
            throw new IllegalStateException(exercise.name() + " has no public tests");
        }
        Profile.end();
        long publicSteps = tally.steps();
        if (hidden) {
            runner.runSuite(exercise.file().hiddenSuite());
        }
        return tally.outcome(publicSteps);
    }

    /** Lists an exercise's groups in the order in which they run, without running them. */
    static List<Optional<Replay>> replays(ClassLoader loader, Exercise exercise, boolean hidden) {
        List<Optional<Replay>> replays = new ArrayList<>();
        Consumer<GroupRun> list =
                group -> replays.add(group.cases() instanceof Replay replay ? Optional.of(replay) : Optional.empty());
        SuiteRunner runner = new SuiteRunner(loader, exercise.name(), list, thrown -> {});
        Meter.allow(0);
        runner.runSuite(exercise.file().suite());
        if (hidden) {
            runner.runSuite(exercise.file().hiddenSuite());
        }
        return replays;
    }

    /** Tells whether the class exists and has tests of the exercise. */
    private boolean runSuite(String className) {
        Class<?> suite;
        try {
            suite = loader.loadClass(className);
        } catch (ClassNotFoundException absent) {
            return false;
        }
        Optional<Method> found = methods(suite).stream()
                .filter(method -> method.getName().equals(exercise) && !method.isBridge())
                .findFirst();
        if (found.isEmpty()) {
            return runByName(suite);
        }
        Method method = found.get();
        if (method.getReturnType() == void.class) {
            groups.accept(new GroupRun(exercise + "()", 1, () -> runPlain(suite, method)));
            return true;
        }
        try {
            runNodes(call(method, create(suite)));
        } catch (Throwable thrown) {
            broken.accept(thrown);
        }
        return true;
    }

    /** A suite with a method {@code groups(String)} makes the tests of any exercise from its name. */
    private boolean runByName(Class<?> suite) {
        Method groups;
        try {
            groups = suite.getMethod("groups", String.class);
        } catch (NoSuchMethodException absent) {
            return false;
        }
        try {
            runNodes(call(groups, create(suite), exercise));
        } catch (Throwable thrown) {
            broken.accept(thrown);
        }
        return true;
    }

    /** Takes whatever a {@code @TestFactory} may return. */
    private void runNodes(Object nodes) {
        if (nodes instanceof DynamicTest test) {
            groups.accept(
                    test.getExecutable() instanceof GroupRun group
                            ? group
                            : new GroupRun(test.getDisplayName(), 1, test.getExecutable()));
        } else if (nodes instanceof DynamicContainer container) {
            runNodes(container.getChildren());
        } else if (nodes instanceof Stream<?> stream) {
            stream.forEachOrdered(this::runNodes);
        } else if (nodes instanceof Object[] array) {
            runNodes(List.of(array));
        } else {
            for (Object node : (Iterable<?>) nodes) {
                runNodes(node);
            }
        }
    }

    private static void runPlain(Class<?> suite, Method test) throws Throwable {
        Meter.allow(0);
        Object instance = create(suite);
        callAll(BeforeEach.class, instance);
        try {
            call(test, instance);
        } finally {
            Meter.rethrowStop();
        }
        callAll(AfterEach.class, instance);
    }

    private static void callAll(Class<? extends Annotation> annotation, Object instance) throws Throwable {
        for (Method method : methods(instance.getClass())) {
            if (method.isAnnotationPresent(annotation)) {
                call(method, instance);
            }
        }
    }

    /** Lists the methods without parameters, a class's own before those that it inherits. */
    private static List<Method> methods(Class<?> suite) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> type = suite; type != Object.class; type = type.getSuperclass()) {
            methods.addAll(List.of(type.getDeclaredMethods()));
        }
        methods.removeIf(method -> method.getParameterCount() > 0);
        return methods;
    }

    private static Object create(Class<?> suite) throws ReflectiveOperationException {
        Constructor<?> constructor = suite.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static Object call(Method method, Object instance, Object... arguments) throws Throwable {
        method.setAccessible(true);
        try {
            return method.invoke(instance, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
