package satlab.suites.contract;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.solver.Reduction;
import satlab.solver.ThreeColoring;

/** Finds the spec of any exercise of stages 1 to 3, with a hand between it and the model answer. */
final class Specs {
    private Specs() {}

    /** Answers a call, given a way to get the model's answer. */
    interface Student {
        Object answer(List<Object> arguments, Supplier<Object> model);
    }

    /** Lists the exercises of the course that have a method. */
    static Stream<Exercise> exercises() {
        return Catalogue.exercises().stream()
                .filter(exercise -> !Catalogue.stage(exercise.stage()).elective())
                .filter(exercise -> !exercise.methods().isEmpty());
    }

    static Spec<?> of(Exercise exercise) {
        return of(exercise, (arguments, model) -> model.get());
    }

    static Spec<?> of(Exercise exercise, Student student) {
        Method factory = Stream.of(FormulaChecks.class, ExtendedChecks.class, SolverChecks.class, ColoringChecks.class)
                .flatMap(checks -> Arrays.stream(checks.getMethods()))
                .filter(method -> method.getName().equals(exercise.name()))
                .findFirst()
                .orElseThrow();
        Class<?> type = factory.getParameterTypes()[0];
        Object argument = type == ColoringChecks.Coloring.class
                ? proxy(type, (none, model) -> proxy(Reduction.class, student, exercise), exercise)
                : proxy(type, student, exercise);
        return (Spec<?>) invoke(factory, argument);
    }

    static Method method(Exercise exercise) {
        return exercise.file().api().stream()
                .filter(method -> method.getName().equals(exercise.name()))
                .findFirst()
                .orElseThrow();
    }

    static Object invoke(Method method, Object... arguments) {
        try {
            return method.invoke(Modifier.isStatic(method.getModifiers()) ? null : new ThreeColoring(), arguments);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Lists the public cases of a group, each as the Java that a report would show. */
    static <I extends Input<I>> List<String> calls(Spec<I> spec, String group) {
        return spec.cases().batches().stream()
                .filter(batch -> batch.group().name().equals(group))
                .flatMap(batch -> spec.cases().fixed(batch).stream())
                .map(spec::java)
                .toList();
    }

    private static Object proxy(Class<?> type, Student student, Exercise exercise) {
        Method model = method(exercise);
        return Proxy.newProxyInstance(
                Specs.class.getClassLoader(),
                new Class<?>[] {type},
                (self, called, arguments) -> student.answer(
                        arguments == null ? List.of() : List.of(arguments), () -> invoke(model, arguments)));
    }
}
