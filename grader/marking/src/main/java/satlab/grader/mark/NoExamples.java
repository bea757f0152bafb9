package satlab.grader.mark;

import java.util.List;
import java.util.function.Function;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Worker;

/** Stands in where there are no examples, and no points for any. */
final class NoExamples implements Examples {
    @Override
    public List<ExampleTally> tallies() {
        return List.of();
    }

    @Override
    public ExerciseResult mark(Exercise examples) {
        throw new IllegalArgumentException(examples.name() + " is not in the plan");
    }

    @Override
    public List<Note> notes(Worker worker, Build build, Function<Exercise, Status> status) {
        return List.of();
    }
}
