package satlab.grader.mark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Profile;
import satlab.grader.rules.Insight;
import satlab.grader.rules.Reading;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;
import satlab.grader.worker.Build;
import satlab.grader.worker.Explanation;
import satlab.grader.worker.Outcome;
import satlab.grader.worker.Worker;

/** The marking of one compiled submission. */
final class Marking {
    private final Worker worker;
    private final Build build;
    private final Plan plan;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final Map<String, Profile.Steps> profiles = new HashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();

    Marking(Worker worker, Build build, Plan plan) {
        this.worker = worker;
        this.build = build;
        this.plan = plan;
    }

    /** Returns what the exercises marked so far leave for an instructor to judge. */
    List<Note> notes() {
        return List.copyOf(notes);
    }

    /** Returns how an exercise's own tests go, whether or not it is in the plan. */
    Status status(Exercise exercise) {
        return outcome(exercise.name()).status();
    }

    ExerciseResult mark(Exercise exercise) {
        Outcome outcome = outcome(exercise.name());
        List<String> failing = outcome.status() == Status.PASSED ? List.of() : failingCallees(exercise);
        Explanation explanation = explain(exercise, outcome, failing);
        List<String> blockedBy = roots(
                failing.stream().filter(name -> !excused(name, explanation)).toList());
        List<Advice> found = blockedBy.isEmpty() ? explanation.cause() : List.of();
        if (profiles.containsKey(exercise.name())) {
            found = Feedback.steps(exercise, outcome, profiles.get(exercise.name()), insight(exercise));
        }
        List<String> carried = List.of();
        if (plan.carryForward()
                && outcome.status() != Status.PASSED
                && !replaceable(exercise).isEmpty()) {
            List<String> replaced = replaceable(exercise);
            Outcome helped = worker.run(build, exercise.name(), plan.seed(), plan.hidden(), replaced);
            // Code can lean on a quirk of its own callees, and help must never cost points.
            if (helped.share() >= outcome.share()) {
                outcome = helped;
                carried = replaced;
                found = outcome.status() == Status.PASSED ? List.of() : found;
                blockedBy = outcome.status() == Status.PASSED
                        ? List.of()
                        : blockedBy.stream()
                                .filter(name -> !replaced.contains(name))
                                .toList();
            }
        }
        return result(exercise, outcome, new Blame(failing, blockedBy, found), carried);
    }

    /** What is known of why an exercise fails or is slow. */
    private record Blame(List<String> failingCallees, List<String> blockedBy, List<Advice> advice) {}

    private Explanation explain(Exercise exercise, Outcome outcome, List<String> failing) {
        return switch (outcome.status()) {
            case FAILED, ERROR, OVER_BUDGET -> worker.explain(exercise.name(), Set.copyOf(failing));
            default -> Explanation.NONE;
        };
    }

    /** Right answers are no excuse for an exercise that is too slow. */
    private boolean excused(String callee, Explanation explanation) {
        return explanation.spared().contains(callee)
                || (explanation.cleared().contains(callee) && outcome(callee).status() != Status.OVER_BUDGET);
    }

    private Insight insight(Exercise exercise) {
        return build.readings().get(exercise.name()).insight();
    }

    private ExerciseResult result(Exercise exercise, Outcome outcome, Blame blame, List<String> carried) {
        Reading reading = build.readings().get(exercise.name());
        Deductions deductions = Deductions.of(exercise, reading, plan.rubric());
        notes.addAll(deductions.doubts());
        List<Violation> violations = deductions.violations();
        double max = plan.rubric().of(exercise).points();
        double kept = outcome.share()
                - violations.stream().mapToDouble(Violation::percent).sum() / 100;
        boolean passed = outcome.status() == Status.PASSED;
        notes.addAll(outcome.notes());
        Insight insight = reading.insight();
        notes.addAll(passed ? insight.bounds() : List.of());
        List<Advice> advice = Feedback.advice(outcome.status(), insight, blame.advice());
        Failure failure = Feedback.placed(
                outcome.failure(),
                insight,
                blame.blockedBy().isEmpty() ? advice : List.of(),
                build.readings().values().stream().flatMap(any -> any.insight().loops().stream()));
        return new ExerciseResult(
                exercise.name(),
                Points.round(max * Math.max(kept, 0)),
                max,
                outcome.status(),
                passed ? "all tests pass" : message(failure),
                violations,
                reading.place(),
                outcome.groups(),
                passed ? Optional.empty() : Optional.of(failure),
                blame.blockedBy(),
                carried,
                outcome.steps(),
                ModelSteps.of(
                        exercise,
                        all -> worker.run(build, exercise.name(), plan.seed(), false, all)
                                .steps()),
                outcome.output(),
                passed ? List.of() : blame.failingCallees(),
                advice);
    }

    private static String message(Failure failure) {
        String line = failure.why().lines().findFirst().orElse("");
        return failure.place().known() && failure.status() != Status.TODO ? failure.place() + ": " + line : line;
    }

    private Outcome outcome(String exercise) {
        return outcomes.computeIfAbsent(exercise, this::run);
    }

    private Outcome run(String name) {
        Outcome outcome = worker.run(build, name, plan.seed(), plan.hidden(), List.of());
        Exercise exercise = Catalogue.exercise(name);
        if (plan.exercises().contains(exercise) && Feedback.isSlow(exercise, outcome)) {
            worker.weigh(name).ifPresent(steps -> profiles.put(name, steps));
        }
        return outcome;
    }

    private List<String> failingCallees(Exercise exercise) {
        return callees(exercise.name()).stream()
                .filter(name -> plan.rubric().sets(Catalogue.exercise(name)))
                .filter(name -> outcome(name).status() != Status.PASSED)
                .toList();
    }

    /** Leaves out the failing exercises that have such an excuse themselves. */
    private List<String> roots(List<String> failing) {
        List<String> roots = failing.stream()
                .filter(name -> callees(name).stream().noneMatch(failing::contains))
                .toList();
        return roots.isEmpty() ? failing : roots;
    }

    /**
     * Leaves out the exercise that this one exists to judge, and any that calls this one back: two exercises that only
     * call each other would otherwise both pass.
     */
    private List<String> replaceable(Exercise exercise) {
        return callees(exercise.name()).stream()
                .filter(name -> !exercise.judges().equals(Optional.of(name)))
                .filter(name -> !callees(name).contains(exercise.name()))
                .toList();
    }

    /** Lists the other exercises that one calls, at any depth, in the course's order. */
    private List<String> callees(String exercise) {
        Set<String> found = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(exercise));
        while (!open.isEmpty()) {
            for (String callee : build.readings().get(open.pop()).calls()) {
                if (!callee.equals(exercise) && build.readings().containsKey(callee) && found.add(callee)) {
                    open.push(callee);
                }
            }
        }
        return Catalogue.exercises().stream()
                .map(Exercise::name)
                .filter(found::contains)
                .toList();
    }
}
