package satlab.grader.examples;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import satlab.grader.verdict.Failure;
import satlab.grader.worker.Probe;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;

/** Runs right examples on a student's compiled classes, in the worker. It finds each exercise's first failure. */
record OwnCode(Map<String, byte[]> classes, List<Task> tasks) implements Probe<OwnCode.Failed[]> {
    /** The right examples of one exercise. */
    record Task(String exercise, List<Entry> examples) implements Serializable {}

    /** An example on whose input the code breaks the contract. */
    record Failed(String exercise, Entry example, Failure failure) implements Serializable {}

    @Override
    public Failed[] run(Compiler compiler) {
        Supplier<ClassLoader> loaders = compiler.load(classes);
        List<Failed> failed = new ArrayList<>();
        for (Task task : tasks) {
            Definition<?> definition = Definitions.of(task.exercise());
            Code code = Code.in(loaders.get(), definition.exercise());
            for (Entry example : task.examples()) {
                var failure = definition.run(definition.read(example.text()).arguments(), code);
                if (failure.isPresent()) {
                    failed.add(new Failed(task.exercise(), example, failure.get()));
                    break;
                }
            }
        }
        return failed.toArray(Failed[]::new);
    }
}
