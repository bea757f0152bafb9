package satlab.suites.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import satlab.grader.verdict.Status;

/**
 * Decides which likely mistake to name. Many faults look alike on one small input, so the sign of a mistake counts only
 * if the exercise's other wrong answers bear it too.
 */
final class Evidence {
    private static final String LARGE_NUMBERS =
            "It goes wrong only with large numbers. Is an Integer compared with ==, or a number taken to be small?";
    private static final String LONG_INPUTS = "It is right on the small cases, and goes wrong only on a longer input."
            + " Does it stop after a fixed number of elements or steps?";

    // Not all of them, so that a second, rare fault does not hide the main one.
    private static final double SHARE_OF_FAILURES = 0.9;
    private static final int SHORTEST_LONG_INPUT = 16;
    private static final int MOST_OF_A_GROUP = 60;
    private static final int LARGEST_OF_A_GROUP = 300;

    private Evidence() {}

    /** Returns the mistake, or nothing. The group's cases are asked only if the check offers no others. */
    static <I> String mistake(Check<I> check, Finding<I> shown, Iterable<? extends I> group) {
        if (shown.diagnosis().status() != Status.FAILED) {
            return "";
        }
        List<I> renumbered = check.withSmallNumbers(shown.input());
        if (!renumbered.isEmpty() && Finding.first(check, renumbered).isEmpty()) {
            return LARGE_NUMBERS;
        }
        List<String> signs = shown.diagnosis().wrong().mistakes;
        List<I> small = check.smallCases();
        boolean isLong = !small.isEmpty() && check.size(shown.input()) >= SHORTEST_LONG_INPUT;
        if (signs.isEmpty()) {
            return isLong && Finding.first(check, small).isEmpty() ? LONG_INPUTS : "";
        }
        List<List<String>> failures = new ArrayList<>();
        boolean flawless = true;
        for (I input : small.isEmpty() ? sample(check, group) : small) {
            Optional<Diagnosis> found = Diagnosis.attempt(check, input);
            flawless &= found.isEmpty();
            if (found.isPresent() && !found.get().shrinkable()) {
                break;
            }
            // An exception is no answer, so it says nothing either way.
            found.filter(one -> one.status() == Status.FAILED).ifPresent(one -> failures.add(one.wrong().mistakes));
        }
        if (flawless && !small.isEmpty()) {
            return isLong ? LONG_INPUTS : "";
        }
        return signs.stream()
                .filter(sign ->
                        failures.stream().filter(borne -> borne.contains(sign)).count()
                                >= SHARE_OF_FAILURES * failures.size())
                .findFirst()
                .orElse("");
    }

    static <I> List<I> sample(Check<I> check, Iterable<? extends I> group) {
        List<I> sample = new ArrayList<>();
        for (I input : group instanceof Ladder<? extends I> ladder ? ladder.lowest() : group) {
            if (check.size(input) <= LARGEST_OF_A_GROUP) {
                sample.add(input);
            }
        }
        int stride = 1 + sample.size() / MOST_OF_A_GROUP;
        return IntStream.iterate(0, i -> i < sample.size(), i -> i + stride)
                .mapToObj(sample::get)
                .toList();
    }
}
