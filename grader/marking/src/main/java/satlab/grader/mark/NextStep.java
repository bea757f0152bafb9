package satlab.grader.mark;

import java.util.Comparator;
import java.util.List;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Picks the one thing for a student to do next. */
final class NextStep {
    private NextStep() {}

    static String of(List<StageResult> stages, Plan plan) {
        return stages.stream()
                .flatMap(stage -> stage.exercises().stream())
                .filter(result -> !result.flawless())
                .min(Comparator.comparingInt(NextStep::patience))
                .map(NextStep::mend)
                .orElseGet(() -> goOn(plan));
    }

    /** Compile errors come first, then the course's order; what is blocked waits for its cause. */
    private static int patience(ExerciseResult result) {
        return !result.blockedBy().isEmpty() ? 2 : result.status() == Status.NOT_COMPILED ? 0 : 1;
    }

    private static String mend(ExerciseResult result) {
        String name = result.name();
        if (!result.blockedBy().isEmpty()) {
            String cause = result.blockedBy().get(0);
            return "Get " + cause + " to pass, since " + name + " calls it: ./satlab grade --exercise " + cause;
        }
        Place place = result.failure().map(Failure::place).filter(Place::known).orElse(result.place());
        String hint = " For a hint: ./satlab hint " + name;
        return switch (result.status()) {
            case PASSED -> {
                Violation first = result.violations().get(0);
                yield "Rewrite " + name + " to keep the rule " + first.rule() + " ("
                        + new Place(first.file(), first.line()) + ")." + hint;
            }
            case TODO -> "Write " + name + " (" + place + ")." + hint;
            case NOT_COMPILED -> "Fix the compile error at " + place + ".";
            case FORBIDDEN -> "Take the forbidden call out of " + name + " (" + place + ").";
            case ERROR -> "Find out why " + name + " throws at " + place + "." + hint;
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
        if (!plan.exercises().containsAll(last.exercises())) {
            return "Mark the whole stage: ./satlab grade --stage " + last.number();
        }
        List<Exercise> core = Plan.select(List.of(), List.of());
        if (last.elective() || plan.exercises().containsAll(core)) {
            return plan.hidden() ? "Nothing: everything passes." : "Try some inputs of your own, then hand in.";
        }
        return core.stream()
                .filter(exercise -> exercise.stage() > last.number())
                .findFirst()
                .map(next -> "Go on to the next stage: ./satlab grade --stage " + next.stage())
                .orElse("Mark all the stages together: ./satlab grade");
    }
}
