package satlab.grader.mark;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Profile;
import satlab.grader.rules.Insight;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.worker.Outcome;

/** Joins what an exercise's code shows to what its run showed, and puts it into words. */
final class Feedback {
    // Below these, a student has better things to think about.
    private static final int TIMES_THE_MODEL = 2;
    private static final int TIMES_THE_MODEL_AT_AN_EVEN_PACE = 4;
    private static final long FEWEST_STEPS = 100_000;

    private static final int SMALLEST_FOR_GROWTH = 10;
    private static final int MOST_ADVICE = 6;

    private Feedback() {}

    /** Tells whether an exercise that passed took enough steps to say where they went. */
    static boolean isSlow(Exercise exercise, Outcome outcome) {
        long model = ModelSteps.of(exercise);
        return model > 0 && outcome.steps() >= Math.max(TIMES_THE_MODEL * model, FEWEST_STEPS);
    }

    /** Lists the advice on an exercise. While it fails, that is only what could be the cause. */
    static List<Advice> advice(Status status, Insight insight, List<Advice> fromTheRun) {
        if (status == Status.TODO || status == Status.NOT_COMPILED || status == Status.FORBIDDEN) {
            return List.of();
        }
        return Stream.concat(fromTheRun.stream(), insight.advice().stream())
                .filter(advice -> status == Status.PASSED || advice.kind().explainsFailure())
                .sorted(Comparator.comparing(Advice::kind))
                .limit(MOST_ADVICE)
                .toList();
    }

    /**
     * Gives a failure the best line that is known.
     *
     * @param loops those of the whole submission
     */
    static Failure placed(Failure failure, Insight insight, List<Advice> advice, Stream<Insight.Loop> loops) {
        Place place = failure.place();
        if (failure.status() == Status.OVER_BUDGET) {
            return failure.at(loops.filter(loop -> loop.start().equals(place))
                    .map(Insight.Loop::place)
                    .findFirst()
                    .orElse(place));
        }
        return failure.at(
                place.known()
                        ? place
                        : advice.stream()
                                .map(Advice::place)
                                .findFirst()
                                .orElse(insight.methods().getOrDefault(failure.method(), place)));
    }

    /** Says where most steps went, unless they are spread about, or are neither very many nor growing fast. */
    static List<Advice> steps(Exercise exercise, Outcome outcome, Profile.Steps steps, Insight insight) {
        if (growth(steps.costs()).filter(Growth::steep).isEmpty()
                && outcome.steps() < TIMES_THE_MODEL_AT_AN_EVEN_PACE * ModelSteps.of(exercise)) {
            return List.of();
        }
        Optional<Advice> found = Optional.empty();
        for (Profile.Spot spot : steps.spots()) {
            Optional<String> when = insight.repeats().stream()
                    .filter(call ->
                            call.place().equals(spot.place()) && call.callee().equals(spot.callee()))
                    .map(Insight.Repeat::when)
                    .findFirst();
            // The innermost call that is repeated says most.
            if (when.isPresent()) {
                found = Optional.of(steps(spot, " " + when.get(), steps.costs()));
            }
        }
        return found
                .or(() -> steps.spots().stream()
                        .reduce((outer, inner) -> inner)
                        .map(spot -> steps(spot, "", steps.costs())))
                .stream()
                .toList();
    }

    private static Advice steps(Profile.Spot spot, String when, List<Profile.Cost> costs) {
        String callee = spot.callee().equals("<init>") ? "a constructor" : "`" + spot.callee() + "`";
        String text = "Most of the steps go here: line " + spot.place().line() + " calls " + callee + when + ".";
        return new Advice(
                Advice.Kind.STEPS,
                spot.place(),
                text + growth(costs).map(Growth::words).orElse(""));
    }

    /** Sets the costliest case beside the costliest of those that are at most half its size. */
    private static Optional<Growth> growth(List<Profile.Cost> costs) {
        if (costs.isEmpty()) {
            return Optional.empty();
        }
        Profile.Cost large = costs.get(costs.size() - 1);
        return costs.stream()
                .filter(cost -> cost.size() >= SMALLEST_FOR_GROWTH && 2 * cost.size() <= large.size())
                .filter(cost -> cost.steps() > 0)
                .reduce((cheaper, costlier) -> costlier)
                .map(small -> new Growth((double) large.size() / small.size(), (double) large.steps() / small.steps()));
    }

    /** How many times larger one case is than another, and how many times its steps it took. */
    private record Growth(double input, double steps) {
        boolean steep() {
            return steps >= 1.5 * input;
        }

        String words() {
            return !steep()
                    ? " On these cases the steps only keep pace with the input, so a leaner"
                            + " call would save a fixed share."
                    : String.format(
                            Locale.ROOT,
                            " They grow faster than the input: one %,d times as large took %,d times"
                                    + " the steps. Look for work that could be done once.",
                            Math.round(input),
                            Math.round(steps));
        }
    }
}
