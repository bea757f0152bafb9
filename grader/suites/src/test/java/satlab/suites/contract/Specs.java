package satlab.suites.contract;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definitions;

/** Finds the spec of any exercise of stages 1 to 3, with a hand between it and the model answer. */
final class Specs {
    private Specs() {}

    /** Answers a call, given a way to get the model's answer. */
    interface Student {
        Object answer(List<Object> arguments, Supplier<Object> model);
    }

    /** Lists the exercises of the course that have a method. */
    static Stream<Exercise> exercises() {
        return Rubric.standard().exercises().stream()
                .filter(exercise -> !Catalogue.stage(exercise.stage()).elective())
                .filter(exercise -> exercise.stage() > 0 && !exercise.methods().isEmpty());
    }

    static Spec<?> of(Exercise exercise) {
        return of(exercise, (arguments, model) -> model.get());
    }

    static Spec<?> of(Exercise exercise, Student student) {
        Code model = Code.in(Specs.class.getClassLoader(), exercise);
        return Definitions.of(exercise)
                .on((method, arguments) -> student.answer(List.of(arguments), () -> model.invoke(method, arguments)));
    }

    /** Lists the public cases of a group, each as the Java that a report would show. */
    static <I extends Input<I>> List<String> calls(Spec<I> spec, String group) {
        return spec.cases().batches().stream()
                .filter(batch -> batch.group().name().equals(group))
                .flatMap(batch -> spec.cases().fixed(batch).stream())
                .map(spec::java)
                .toList();
    }
}
