package satlab.grader.mark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Finds the lost points that may not be the fault of the exercise that lost them, and asks for a look. */
final class Doubts {
    private final List<ExerciseResult> results;
    private final Plan plan;
    private final Function<Exercise, Status> status;

    private Doubts(List<ExerciseResult> results, Plan plan, Function<Exercise, Status> status) {
        this.results = results;
        this.plan = plan;
        this.status = status;
    }

    /** {@code status} tells how any exercise's tests go, also one that is not marked. */
    static List<Note> of(
            List<StageResult> stages, Submission submission, Plan plan, Function<Exercise, Status> status) {
        Doubts doubts = new Doubts(
                stages.stream().flatMap(stage -> stage.exercises().stream()).toList(), plan, status);
        Set<Note> notes = new LinkedHashSet<>();
        doubts.results.forEach(
                result -> result.failure().ifPresent(failure -> notes.addAll(unjudged(result, failure))));
        doubts.victims().forEach((file, victims) -> notes.add(doubts.earlierStage(file, victims, submission)));
        return List.copyOf(notes);
    }

    /** Code that was refused, or that ended its tests some other way, may still have had the right answers. */
    private static List<Note> unjudged(ExerciseResult result, Failure failure) {
        Place place = failure.place().known() ? failure.place() : result.place();
        if (failure.status() == Status.FORBIDDEN) {
            return List.of(Note.forStaff("points were lost because " + failure.why(), place));
        }
        boolean cutShort = result.groups().isEmpty()
                && (failure.status() == Status.ERROR || failure.status() == Status.OVER_BUDGET);
        return cutShort ? List.of(Note.forStaff(result.name() + ": " + failure.why(), place)) : List.of();
    }

    /** Lists, for each file of an earlier stage, the exercises that fail for want of it. */
    private Map<StageFile, Set<String>> victims() {
        Map<StageFile, Set<String>> victims = new LinkedHashMap<>();
        for (ExerciseResult result : results) {
            for (String name : result.blockedBy()) {
                Exercise cause = Catalogue.exercise(name);
                // A gap in a stage that is marked too shows in the report. A blank file is likely the wrong one.
                if (cause.stage() < Catalogue.exercise(result.name()).stage()
                        && isAbsent(cause)
                        && (!plan.exercises().contains(cause) || isBlank(cause.file()))) {
                    victims.computeIfAbsent(cause.file(), file -> new LinkedHashSet<>())
                            .add(result.name());
                }
            }
        }
        return victims;
    }

    private Note earlierStage(StageFile file, Set<String> victims, Submission submission) {
        boolean handedIn = submission.files().stream()
                .anyMatch(source -> source.className().equals(file.className()));
        String state = !handedIn
                ? " is missing"
                : isBlank(file)
                        ? " has no exercise that is written and compiles"
                        : " has exercises that are not written or do not compile";
        List<String> names = new ArrayList<>(victims);
        String who = names.size() == 1
                ? names.get(0) + " calls it, and loses"
                : names.get(0) + " and " + (names.size() - 1) + " more call it, and lose";
        String text = file.fileName() + " of stage " + file.stage() + state + ". " + who + " points for that";
        return Catalogue.instructorEdition() && !plan.carryForward()
                ? Note.forStaff(text + "; --carry-forward marks with the model answer in its place", Place.NONE)
                : Note.forReview(text, Place.NONE);
    }

    private boolean isBlank(StageFile file) {
        return plan.rubric().exercises().stream()
                .filter(exercise -> exercise.file().equals(file))
                .allMatch(this::isAbsent);
    }

    private boolean isAbsent(Exercise exercise) {
        Status found = status.apply(exercise);
        return found == Status.TODO || found == Status.NOT_COMPILED;
    }
}
