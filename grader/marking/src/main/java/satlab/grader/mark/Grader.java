package satlab.grader.mark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.source.Alternative;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Probe;
import satlab.grader.worker.Worker;
import satlab.grader.worker.WorkerLost;

/** Marks submissions, one at a time, on a worker JVM that stays warm between them. Use one per thread. */
@API(status = API.Status.STABLE)
public final class Grader implements AutoCloseable {
    private final Worker worker;

    /** Starts the worker, and does not wait for it. */
    public Grader() {
        this(false, warning -> {});
    }

    /**
     * Also says what to do if the worker cannot run in bubblewrap.
     *
     * @param requireBubblewrap whether to wait for the worker, and refuse with {@code BadInput} if it is not in one
     * @param warnings is told, once, why a bubblewrap that is installed does not start
     */
    public Grader(boolean requireBubblewrap, Consumer<String> warnings) {
        worker = new Worker(requireBubblewrap, warnings);
    }

    /**
     * Marks a submission. Nothing that the submission holds or does makes this throw.
     *
     * @throws MachineFault if the machine is why there is no mark
     */
    public Report grade(Submission submission, Plan plan) {
        try {
            return mark(submission, plan);
        } catch (WorkerLost lost) {
            throw fault(lost);
        }
    }

    /**
     * Runs a probe inside the containment, and returns its answer unless it brought the worker down.
     *
     * @throws MachineFault if the machine is why there is no answer
     */
    public <R extends Serializable> Optional<R> probe(Probe<R> probe) {
        try {
            return worker.probe(probe);
        } catch (WorkerLost lost) {
            throw fault(lost);
        }
    }

    private static MachineFault fault(WorkerLost lost) {
        return new MachineFault(lost.getMessage() + "; that is no fault of the submission, so mark it again", lost);
    }

    private Report mark(Submission submission, Plan plan) {
        int lastStage =
                plan.exercises().stream().mapToInt(Exercise::stage).max().orElse(0);
        Build build = worker.compile(withoutIdleWarmUp(submission.files(), plan), lastStage);
        Marking marking = new Marking(worker, build, plan);
        Examples examples = Examples.of(submission.examples(), plan);
        List<StageResult> stages = new ArrayList<>();
        for (Stage stage : Catalogue.stages()) {
            List<ExerciseResult> results = plan.exercises().stream()
                    .filter(exercise -> exercise.stage() == stage.number())
                    .map(exercise -> exercise.isExamples() ? examples.mark(exercise) : marking.mark(exercise))
                    .toList();
            if (!results.isEmpty()) {
                stages.add(new StageResult(
                        stage.number(),
                        stage.title(),
                        Points.round(results.stream()
                                .mapToDouble(ExerciseResult::score)
                                .sum()),
                        Points.round(results.stream()
                                .mapToDouble(ExerciseResult::max)
                                .sum()),
                        results));
            }
        }
        List<Note> notes = new ArrayList<>(submission.notes());
        build.notes().stream().filter(note -> concerns(note, stages, plan)).forEach(notes::add);
        notes.addAll(marking.notes());
        notes.addAll(Doubts.of(stages, submission, plan, marking::status));
        notes.addAll(examples.notes(worker, build, marking::status));
        double score =
                Points.round(stages.stream().mapToDouble(StageResult::score).sum());
        double max = Points.round(stages.stream().mapToDouble(StageResult::max).sum());
        for (Alternative other : submission.alternatives()) {
            if (score < max && other.stage() <= lastStage) {
                double instead = mark(submission.with(other), plan).score();
                if (instead > score) {
                    notes.add(other.scoresMore(Points.format(instead)));
                }
            }
        }
        return new Report(
                Report.FORMAT,
                submission.name(),
                plan.seed(),
                score,
                max,
                plan.hidden(),
                plan.carryForward(),
                worker.layers(),
                List.copyOf(stages),
                List.copyOf(notes),
                NextStep.of(stages, plan),
                examples.tallies());
    }

    /** A slip in the warm-up is no concern of the stages after it. */
    private static List<SourceFile> withoutIdleWarmUp(List<SourceFile> files, Plan plan) {
        boolean marked = plan.exercises().stream().anyMatch(exercise -> exercise.stage() == Stage.WARM_UP);
        return files.stream()
                .filter(source -> marked
                        || Catalogue.file(source.className())
                                .filter(file -> file.stage() == Stage.WARM_UP)
                                .filter(file -> files.stream()
                                        .noneMatch(other -> !other.equals(source)
                                                && other.text().contains(file.simpleName())))
                                .isEmpty())
                .toList();
    }

    /** A student who marks one stage need not hear of another's file, unless something has failed to compile. */
    private static boolean concerns(Note note, List<StageResult> stages, Plan plan) {
        String file = note.place().file();
        return plan.hidden()
                || Catalogue.files().stream()
                        .noneMatch(other -> other.fileName().equals(file))
                || plan.exercises().stream()
                        .anyMatch(exercise -> exercise.file().fileName().equals(file))
                || stages.stream()
                        .flatMap(stage -> stage.exercises().stream())
                        .anyMatch(result -> result.status() == Status.NOT_COMPILED);
    }

    @Override
    public void close() {
        worker.close();
    }
}
