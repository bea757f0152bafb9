package satlab.grader.mark;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.grader.course.Exercise;
import satlab.grader.source.ExamplesFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Worker;

/** What a student's examples add to a report. Judging them takes the exercises' contracts, which marking lacks. */
@API(status = API.Status.INTERNAL)
public interface Examples {
    /** Returns how the examples of each exercise were judged, leaving out those that have none. */
    List<ExampleTally> tallies();

    /** Marks the examples of a stage, for which a rubric gives points. */
    ExerciseResult mark(Exercise examples);

    /** Names the wrong examples, and the right ones that the code fails. {@code status} tells what is written. */
    List<Note> notes(Worker worker, Build build, Function<Exercise, Status> status);

    /** Judges a file. Most have no examples, and then none of the judge's classes is loaded. */
    static Examples of(ExamplesFile file, Plan plan) {
        if (file.isBlank()
                && file.doubts().isEmpty()
                && plan.exercises().stream().noneMatch(Exercise::isExamples)) {
            return new NoExamples();
        }
        try {
            return Class.forName("satlab.grader.examples.MarkedExamples")
                    .asSubclass(Examples.class)
                    .getConstructor(ExamplesFile.class, Plan.class)
                    .newInstance(file, plan);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the examples cannot be judged", e);
        }
    }
}
