package satlab.grader.mark;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.host.Launcher;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Picks the one thing for a student to do next. Its advice is stored, so it is the same on every platform. */
@API(status = API.Status.MAINTAINED)
public final class NextStep {
    private static final String GRADE = Launcher.PORTABLE + " grade";

    private NextStep() {}

    /** Returns the exercise that a report's advice is about, unless all are flawless. */
    public static Optional<Exercise> exercise(Report report) {
        return first(report.stages())
                .map(result -> result.blockedBy().stream().findFirst().orElse(result.name()))
                .map(Catalogue::exercise);
    }

    static String of(List<StageResult> stages, Plan plan) {
        return first(stages).map(NextStep::mend).orElseGet(() -> goOn(plan));
    }

    private static Optional<ExerciseResult> first(List<StageResult> stages) {
        // What is worth nothing is no next step, unless the student has asked for only such exercises.
        boolean practice = stages.stream().allMatch(stage -> stage.max() == 0);
        return stages.stream()
                .flatMap(stage -> stage.exercises().stream())
                .filter(result -> practice || result.max() > 0)
                .filter(result -> !result.flawless())
                .min(Comparator.comparingInt(NextStep::patience));
    }

    /** Compile errors come first, then the course's order; what is blocked waits for its cause. */
    private static int patience(ExerciseResult result) {
        return !result.blockedBy().isEmpty() ? 2 : result.status() == Status.NOT_COMPILED ? 0 : 1;
    }

    private static String mend(ExerciseResult result) {
        String name = result.name();
        if (Catalogue.exercise(name).isExamples()) {
            return "Write examples that catch more mistakes. For hints: " + Launcher.PORTABLE + " examples --stage "
                    + Catalogue.exercise(name).stage();
        }
        if (!result.blockedBy().isEmpty()) {
            String cause = result.blockedBy().get(0);
            return "Get " + cause + " to pass, since " + name + " calls it: " + GRADE + " --exercise " + cause;
        }
        // The line that explains a failure is a better start than the one that threw, or ran out of steps.
        Place thrown = result.failure().map(Failure::place).filter(Place::known).orElse(result.place());
        Place place = result.advice().stream().findFirst().map(Advice::place).orElse(thrown);
        String hint =
                Catalogue.exercise(name).hints().isEmpty() ? "" : " For a hint: " + Launcher.PORTABLE + " hint " + name;
        return switch (result.status()) {
            case PASSED -> {
                Violation first = result.violations().get(0);
                yield "Rewrite " + name + " to keep the rule " + first.rule() + " ("
                        + new Place(first.file(), first.line()) + ")." + hint;
            }
            case TODO -> "Write " + name + " (" + place + ")." + hint;
            case NOT_COMPILED -> "Fix the compile error at " + place + ".";
            case FORBIDDEN -> "Take the forbidden call out of " + name + " (" + place + ").";
            case ERROR ->
                "Find out why " + name + " throws at " + thrown
                        + (place.equals(thrown) ? "" : ", starting from " + place) + "." + hint;
            case OVER_BUDGET -> "Find out why " + name + " runs so long (" + place + ")." + hint;
            case FAILED -> "Work through the failing input of " + name + " by hand, then fix " + place + "." + hint;
        };
    }

    private static String goOn(Plan plan) {
        if (plan.exercises().isEmpty()) {
            return "Nothing was marked.";
        }
        Stage last = Catalogue.stage(
                plan.exercises().get(plan.exercises().size() - 1).stage());
        if (!plan.hasAll(last)) {
            return "Mark the whole stage: " + GRADE + " --stage " + last.number();
        }
        List<Exercise> core = Plan.select(List.of(), List.of()).stream()
                .filter(plan.rubric()::sets)
                .toList();
        if ((last.elective() && last.number() != Stage.WARM_UP)
                || plan.exercises().containsAll(core)) {
            return plan.hidden()
                    ? "Nothing: everything passes."
                    : "Try some inputs of your own, then hand in. To make the zip: " + Launcher.PORTABLE + " pack";
        }
        return core.stream()
                .filter(exercise -> exercise.stage() > last.number())
                .findFirst()
                .map(next -> "Go on to the next stage: " + GRADE + " --stage " + next.stage())
                .orElse("Mark all the stages together: " + GRADE);
    }
}
