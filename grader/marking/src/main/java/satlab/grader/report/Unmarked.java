package satlab.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** The result of an upload in which nothing could be marked: no points, the usual maximum, and the cause. */
@API(status = API.Status.MAINTAINED)
public final class Unmarked {
    private static final String PREFIX = "Nothing could be marked: ";

    private Unmarked() {}

    /** Makes a report that lists every exercise of the plan as not compiled. */
    public static Report report(String submission, Plan plan, String cause) {
        return report(submission, plan, cause, "Hand in your .java files again, loose or in a zip.");
    }

    /** Makes such a report for a run that the machine spoiled. */
    public static Report report(String submission, Plan plan, MachineFault fault) {
        return report(submission, plan, fault.getMessage(), "Have it marked again. Your files are not the cause.");
    }

    private static Report report(String submission, Plan plan, String cause, String next) {
        List<StageResult> stages = new ArrayList<>();
        for (Stage stage : Catalogue.stages()) {
            List<ExerciseResult> results = plan.exercises().stream()
                    .filter(exercise -> exercise.stage() == stage.number())
                    .map(exercise -> result(exercise, plan, cause))
                    .toList();
            if (!results.isEmpty()) {
                double max = results.stream().mapToDouble(ExerciseResult::max).sum();
                stages.add(new StageResult(stage.number(), stage.title(), 0, Points.round(max), results));
            }
        }
        return new Report(
                Report.FORMAT,
                submission,
                plan.seed(),
                0,
                Points.round(stages.stream().mapToDouble(StageResult::max).sum()),
                plan.hidden(),
                plan.carryForward(),
                List.of(),
                List.copyOf(stages),
                List.of(Note.forReview(PREFIX + cause, Place.NONE)),
                next);
    }

    /** Returns the cause, if this is such a report. No other has run without any containment. */
    public static Optional<String> cause(Report report) {
        return report.notes().stream()
                .map(Note::text)
                .filter(text -> report.layers().isEmpty() && text.startsWith(PREFIX))
                .map(text -> text.substring(PREFIX.length()))
                .findFirst();
    }

    /** Returns the sentence that gives the cause, if this is such a report. */
    static Optional<String> sentence(Report report) {
        return cause(report).map(PREFIX::concat);
    }

    private static ExerciseResult result(Exercise exercise, Plan plan, String cause) {
        return new ExerciseResult(
                exercise.name(),
                0,
                plan.rubric().of(exercise).points(),
                Status.NOT_COMPILED,
                cause,
                List.of(),
                Place.NONE,
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                0,
                0,
                "");
    }
}
