package satlab.grader.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.examples.Judged.Part;
import satlab.grader.examples.Verdict.Faulty;
import satlab.grader.examples.Verdict.Kind;
import satlab.grader.examples.Verdict.Right;
import satlab.grader.host.Launcher;
import satlab.grader.mark.ExampleTally;
import satlab.grader.mark.Examples;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.report.view.Words;
import satlab.grader.source.ExamplesFile;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Build;
import satlab.grader.worker.Worker;

/** A student's examples, as part of a report. No example ever costs a point, so writing one is never a risk. */
@API(status = API.Status.INTERNAL)
public final class MarkedExamples implements Examples {
    private static final int MOST_FAULTS = 5;
    private static final Place FILE = new Place(ExamplesFile.NAME, 0);

    // Other code is not written, is refused, or would only run out of steps again.
    private static final Set<Status> RUNS = Set.of(Status.PASSED, Status.FAILED, Status.ERROR);

    private final ExamplesFile file;
    private final Plan plan;
    private final Judged judged;

    /** Judges the file. Marking calls this by name. */
    public MarkedExamples(ExamplesFile file, Plan plan) {
        this.file = file;
        this.plan = plan;
        this.judged = Judged.of(file.text(), plan.rubric(), plan.exercises());
    }

    @Override
    public List<ExampleTally> tallies() {
        return judged.parts().stream().filter(Part::begun).map(Part::tally).toList();
    }

    /** Gives the share of the stage's mistakes that are caught or, if it has none, of its exercises tried. */
    @Override
    public ExerciseResult mark(Exercise examples) {
        Judged stage = new Judged(plan.rubric().exercises(Catalogue.stage(examples.stage())), judged.verdicts());
        boolean byMistakes = stage.mistakes() > 0;
        long all = byMistakes ? stage.mistakes() : stage.parts().size();
        long done = byMistakes
                ? stage.caught()
                : stage.parts().stream()
                        .filter(part -> part.right().stream().anyMatch(right -> !right.copied()))
                        .count();
        boolean begun = stage.parts().stream().anyMatch(Part::begun);
        Status status = done == all ? Status.PASSED : begun ? Status.FAILED : Status.TODO;
        String message = byMistakes
                ? "your examples catch " + done + " of " + Words.count(all, "mistake")
                : done + " of " + Words.count(all, "exercise") + " have a right example of your own";
        Failure failure = Failure.of(
                status, message + "\nFor hints: " + Launcher.PORTABLE + " examples --stage " + examples.stage(), FILE);
        double max = plan.rubric().of(examples).points();
        return new ExerciseResult(
                examples.name(),
                done == all ? max : Points.round(max * done / all),
                max,
                status,
                message,
                List.of(),
                FILE,
                List.of(),
                status == Status.PASSED ? Optional.empty() : Optional.of(failure),
                List.of(),
                List.of(),
                0,
                0,
                "");
    }

    @Override
    public List<Note> notes(Worker worker, Build build, Function<Exercise, Status> status) {
        boolean forPoints = plan.exercises().stream().anyMatch(Exercise::isExamples);
        List<Note> notes = new ArrayList<>();
        file.doubts().forEach(doubt -> notes.add(new Note(doubt, FILE, forPoints)));
        if (forPoints && file.path().isEmpty() && file.doubts().isEmpty()) {
            notes.add(new Note("this file is worth points, and was not handed in", FILE, true));
        }
        List<OwnCode.Task> tasks = judged.parts().stream()
                .filter(part -> !part.right().isEmpty() && RUNS.contains(status.apply(part.exercise())))
                .map(part -> new OwnCode.Task(
                        part.exercise().name(),
                        part.right().stream().map(Right::entry).toList()))
                .toList();
        Optional<List<OwnCode.Failed>> failed = tasks.isEmpty()
                ? Optional.empty()
                : worker.probe(new OwnCode(build.classes(), tasks)).map(List::of);
        failed.ifPresent(all -> all.forEach(one -> notes.add(note(one, status))));
        judged.faults(Kind.BROKEN).stream().limit(1).map(MarkedExamples::note).forEach(notes::add);
        List<Faulty> faults = judged.faults(Kind.WRONG, Kind.UNREADABLE, Kind.UNJUDGED);
        faults.stream().limit(MOST_FAULTS).map(MarkedExamples::note).forEach(notes::add);
        if (faults.size() > MOST_FAULTS) {
            String more = Words.count(faults.size() - MOST_FAULTS, "more line");
            notes.add(new Note(more + " to look at: " + Launcher.PORTABLE + " examples", FILE, false));
        }
        if (!tallies().isEmpty()) {
            long run = tasks.stream().mapToLong(task -> task.examples().size()).sum();
            boolean passed = failed.filter(List::isEmpty).isPresent();
            notes.add(new Note(
                    judged.summary() + (passed ? "; your code passes the " + run + " that it was run on" : ""),
                    FILE,
                    false));
        }
        return notes;
    }

    private static Note note(Faulty fault) {
        return new Note(
                fault.kind().words() + ": " + fault.example() + ": " + fault.why(),
                at(fault.line()),
                fault.kind() == Kind.BROKEN);
    }

    /** Code that passes the hidden cases and fails here has points that it should not have. */
    private Note note(OwnCode.Failed failed, Function<Exercise, Status> status) {
        Failure failure = failed.failure();
        boolean slipped = plan.hidden() && status.apply(Catalogue.exercise(failed.exercise())) == Status.PASSED;
        return new Note(
                "your code fails your example " + Judge.quote(failed.example().onOneLine()) + ": "
                        + (failure.actual().isEmpty() ? "" : "it gives " + Judge.quote(failure.actual()) + "; ")
                        + Judge.quote(failure.why())
                        + (failure.place().known() ? " (" + failure.place() + ")" : ""),
                at(failed.example().line()),
                slipped);
    }

    private static Place at(int line) {
        return new Place(ExamplesFile.NAME, line);
    }
}
