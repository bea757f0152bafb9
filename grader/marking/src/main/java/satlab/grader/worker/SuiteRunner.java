package satlab.grader.worker;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.tame.Chance;
import satlab.grader.tame.Logs;
import satlab.grader.verdict.GroupRun;

/**
 * Runs an exercise's tests, the same methods that Maven and an IDE run. It calls them itself, since JUnit's engine
 * takes longer to start than most suites take to run.
 */
final class SuiteRunner {
    private final ClassLoader loader;
    private final String exercise;
    private final Tally tally = new Tally();

    private SuiteRunner(ClassLoader loader, String exercise) {
        this.loader = loader;
        this.exercise = exercise;
    }

    static Outcome run(ClassLoader loader, Exercise exercise, long seed, boolean hidden) {
        System.setProperty("satlab.seed", String.valueOf(seed));
        Printed.capture();
        Logs.forget();
        Chance.reset();
        Meter.allow(0);
        SuiteRunner runner = new SuiteRunner(loader, exercise.name());
        if (!runner.runSuite(exercise.file().suite())) {
            throw new IllegalStateException(exercise.name() + " has no public tests");
        }
        long publicSteps = runner.tally.steps();
        if (hidden) {
            runner.runSuite(exercise.file().hiddenSuite());
        }
        return runner.tally.outcome(publicSteps);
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
            return false;
        }
        Method method = found.get();
        if (method.getReturnType() == void.class) {
            tally.run(new GroupRun(exercise + "()", 1, () -> runPlain(suite, method)));
            return true;
        }
        try {
            runNodes(call(method, create(suite)));
        } catch (Throwable thrown) {
            tally.broken(thrown);
        }
        return true;
    }

    /** Takes whatever a {@code @TestFactory} may return. */
    private void runNodes(Object nodes) {
        if (nodes instanceof DynamicTest test) {
            tally.run(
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

    private static Object call(Method method, Object instance) throws Throwable {
        method.setAccessible(true);
        try {
            return method.invoke(instance);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
