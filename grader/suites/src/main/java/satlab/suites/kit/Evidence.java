package satlab.suites.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.grader.meter.Meter;
import satlab.grader.verdict.Status;

/**
 * Decides which likely mistake to name. Many faults look alike on one small input, so a mistake is named only if it
 * explains the exercise's other wrong answers too.
 */
final class Evidence {
    private static final String LARGE_NUMBERS = "The code goes wrong only with large numbers. It may compare two"
            + " Integers with == or !=, where equals is needed, or take a number to be small.";
    private static final String LONG_INPUTS = "The code is right on the small cases, and goes wrong only on a longer"
            + " input. It may stop after a fixed number of elements or steps, where it should go on to the end.";

    // Not all of them, so that a second, rare fault does not hide the main one.
    private static final double SHARE_OF_FAILURES = 0.9;
    private static final int SHORTEST_LONG_INPUT = 16;
    private static final int MOST_OF_A_GROUP = 60;
    private static final int LARGEST_OF_A_GROUP = 300;

    private Evidence() {}

    /** Returns the mistake, or nothing. The group's cases are asked only if the check offers no others. */
    static <I> String mistake(Check<I> check, Finding<I> shown, Iterable<? extends I> group, long budget) {
        Diagnosis diagnosis = shown.diagnosis();
        if (!diagnosis.shrinkable()) {
            return diagnosis.status() == Status.OVER_BUDGET ? slowness(check, shown.input()) : "";
        }
        List<I> renumbered = check.withSmallNumbers(shown.input());
        if (!renumbered.isEmpty() && Finding.first(check, renumbered).isEmpty()) {
            return LARGE_NUMBERS;
        }
        List<I> small = check.smallCases();
        boolean isLong = !small.isEmpty() && check.size(shown.input()) >= SHORTEST_LONG_INPUT;
        Meter.allow(Group.DEFAULT_BUDGET);
        // What a suspect does is none of the student's work.
        long before = Meter.steps();
        List<Suspect<I>> suspects = check.suspects().stream()
                .filter(suspect -> same(Optional.of(diagnosis), Diagnosis.attempt(suspect.check(), shown.input())))
                .toList();
        Meter.discount(Meter.steps() - before);
        if (suspects.isEmpty() && diagnosis.wrong().mistakes.isEmpty() && !isLong) {
            return "";
        }
        Meter.allow(budget);
        // Large numbers come last: code may run out of steps on them, and a suspect need not follow it there.
        Map<Boolean, List<I>> plain = (small.isEmpty() ? sample(check, group) : small)
                .stream()
                        .collect(Collectors.partitioningBy(
                                input -> check.withSmallNumbers(input).isEmpty()));
        List<I> tried = new ArrayList<>(plain.get(true));
        tried.addAll(plain.get(false));
        List<Optional<Diagnosis>> results = results(check, tried);
        if (results.size() == small.size()
                && !small.isEmpty()
                && results.stream().allMatch(Optional::isEmpty)) {
            return isLong ? LONG_INPUTS : "";
        }
        return alike(
                        suspects,
                        tried,
                        results.subList(
                                0, Math.min(results.size(), plain.get(true).size())))
                .or(() -> signed(diagnosis, results))
                .orElse("");
    }

    /** Runs the cases, up to one on which the code runs out of something. */
    private static <I> List<Optional<Diagnosis>> results(Check<I> check, List<I> cases) {
        List<Optional<Diagnosis>> results = new ArrayList<>();
        for (I input : cases) {
            Optional<Diagnosis> found = Diagnosis.attempt(check, input);
            if (found.isPresent() && !found.get().shrinkable()) {
                break;
            }
            results.add(found);
        }
        return results;
    }

    /** Finds the suspect that fails on the same cases as the code does, with the same answers. */
    private static <I> Optional<String> alike(
            List<Suspect<I>> suspects, List<I> cases, List<Optional<Diagnosis>> results) {
        long before = Meter.steps();
        long failures = results.stream().filter(Optional::isPresent).count();
        // A suspect must differ from the code on fewer cases than this, and than any other suspect does.
        long fewest = failures == 0 ? 0 : 1 + (long) (failures - SHARE_OF_FAILURES * failures);
        Optional<String> best = Optional.empty();
        for (Suspect<I> suspect : suspects) {
            Meter.allow(Group.DEFAULT_BUDGET);
            int differences = 0;
            for (int i = 0; i < results.size() && differences < fewest; i++) {
                Optional<Diagnosis> its = Diagnosis.attempt(suspect.check(), cases.get(i));
                differences += (its.isEmpty() && results.get(i).isEmpty()) || same(results.get(i), its) ? 0 : 1;
            }
            if (differences < fewest) {
                fewest = differences;
                best = Optional.of(suspect.description());
            }
        }
        Meter.discount(Meter.steps() - before);
        return best;
    }

    /** Any two exceptions count as the same failure, since each way to write a mistake throws its own. */
    private static boolean same(Optional<Diagnosis> one, Optional<Diagnosis> other) {
        return one.isPresent()
                && other.isPresent()
                && one.get().status() == other.get().status()
                && one.get().wrong().actual.equals(other.get().wrong().actual);
    }

    /** Finds a mistake whose sign the check saw in nearly every wrong answer. An exception says nothing either way. */
    private static Optional<String> signed(Diagnosis shown, List<Optional<Diagnosis>> results) {
        List<List<String>> failures = results.stream()
                .flatMap(Optional::stream)
                .filter(one -> one.status() == Status.FAILED)
                .map(one -> one.wrong().mistakes)
                .toList();
        return shown.wrong().mistakes.stream()
                .filter(sign ->
                        failures.stream().filter(borne -> borne.contains(sign)).count()
                                >= SHARE_OF_FAILURES * failures.size())
                .findFirst();
    }

    private static <I> String slowness(Check<I> check, I input) {
        String mistake = check.ranOut(input);
        return mistake.isEmpty()
                        || Finding.first(
                                        check,
                                        check.smallCases().stream()
                                                .filter(other ->
                                                        check.ranOut(other).isEmpty())
                                                .toList())
                                .isPresent()
                ? ""
                : mistake;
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
