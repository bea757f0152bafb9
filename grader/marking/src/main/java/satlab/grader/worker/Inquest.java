package satlab.grader.worker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Traced;
import satlab.grader.sandbox.Site;
import satlab.grader.sandbox.Tracing;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Replay;
import satlab.grader.verdict.Status;

/**
 * Looks into a failure, on a traced copy of the submission. It asks three things: whether the exercises that the
 * failing run called gave right answers; whether one small change to a line makes all the small cases pass; and whether
 * a line is run by every failing case and no passing one.
 */
final class Inquest {
    private static final long STEPS_IN_ALL = 12_000_000;
    private static final long STEPS_OF_A_CASE = 3_000_000;

    // Enough for a small case that ends, and cheap to waste on one that does not.
    private static final long STEPS_OF_A_GUESS = 200_000;

    // Judging an answer takes time and no steps.
    private static final long PRICE_OF_A_CASE = 3000;

    private static final int MOST_SAMPLES = 120;
    private static final int FEWEST_TO_COMPARE = 3;
    private static final int MOST_LINES = 3;

    private final Tracing tracing;
    private final List<Case> failing = new ArrayList<>();
    private final List<Case> passing = new ArrayList<>();
    private long left = STEPS_IN_ALL;

    private record Case(Replay group, Object input) {}

    private Inquest(Tracing tracing) {
        this.tracing = tracing;
    }

    /**
     * Explains the first of an exercise's misses.
     *
     * @param faulty the other exercises that are known to fail
     */
    static Explanation into(Tracing tracing, Exercise exercise, List<Tally.Miss> misses, Set<String> faulty) {
        List<Optional<Replay>> groups = SuiteRunner.replays(tracing.loader(), exercise, false);
        List<Optional<Replay>> all = misses.stream().allMatch(miss -> miss.group() < groups.size())
                ? groups
                : SuiteRunner.replays(tracing.loader(), exercise, true);
        Inquest inquest = new Inquest(tracing);
        for (Tally.Miss miss : misses) {
            inquest.failing.add(new Case(all.get(miss.group()).orElseThrow(), miss.input()));
        }
        return inquest.explain(
                groups.stream().flatMap(Optional::stream).toList(),
                misses.get(0).failure().status(),
                faulty);
    }

    private Explanation explain(List<Replay> groups, Status status, Set<String> faulty) {
        boolean endless = status == Status.OVER_BUDGET;
        Case shown = failing.get(0);
        long before = left;
        if (run(shown, 0, 0, endless ? STEPS_OF_A_GUESS : STEPS_OF_A_CASE) != status) {
            return Explanation.NONE;
        }
        long guess = endless ? STEPS_OF_A_GUESS : Math.min(10 * (before - left), STEPS_OF_A_CASE);
        BitSet reached = Traced.covered();
        Set<String> spared =
                Catalogue.exercises().stream().map(Exercise::name).collect(Collectors.toCollection(HashSet::new));
        Stream.concat(Traced.calls().stream(), Traced.open().stream()).forEach(call -> spared.remove(call.exercise()));
        if (!Traced.complete() && !endless) {
            spared.clear();
        }
        Set<String> cleared = cleared(faulty, endless);

        List<Advice> cause = List.of();
        if (faulty.stream().allMatch(name -> spared.contains(name) || cleared.contains(name))) {
            Optional<Advice> divider = divider(samples(groups, shown), reached, status);
            cause = mended(reached, guess, divider).or(() -> divider).stream().toList();
        }
        return new Explanation(cause, spared, cleared);
    }

    /** Finds those of the faulty exercises whose fault the run that has just ended did not meet. */
    private Set<String> cleared(Set<String> faulty, boolean endless) {
        Set<String> cleared = new HashSet<>(Traced.complete() || endless ? faulty : Set.of());
        // Steps run out anywhere, so that counts only against a call that took most of them.
        Traced.open().stream()
                .filter(call -> !endless || Meter.steps() - call.since() > STEPS_OF_A_GUESS / 2)
                .forEach(call -> cleared.remove(call.exercise()));
        List<Traced.Call> calls = Traced.calls();
        cleared.removeIf(name -> {
            Optional<Replay> judge = SuiteRunner.replays(tracing.loader(), Catalogue.exercise(name), false).stream()
                    .flatMap(Optional::stream)
                    .findFirst();
            return !calls.stream()
                    .filter(call -> call.exercise().equals(name))
                    .allMatch(call -> judge.isPresent() && accepts(judge.get(), call));
        });
        return cleared;
    }

    private static boolean accepts(Replay judge, Traced.Call call) {
        Meter.allow(STEPS_OF_A_CASE);
        return call.answer() != null
                && judge.accepts(call.arguments(), call.answer()).orElse(false);
    }

    private static List<Case> samples(List<Replay> groups, Case shown) {
        List<Case> all = new ArrayList<>();
        groups.forEach(group -> group.sample().forEach(input -> all.add(new Case(group, input))));
        List<Case> samples = new ArrayList<>();
        shown.group().neighbours(shown.input()).forEach(input -> samples.add(new Case(shown.group(), input)));
        for (int i = 0; i < all.size(); i += 1 + all.size() / MOST_SAMPLES) {
            samples.add(all.get(i));
        }
        return samples;
    }

    /** Sorts the samples, and finds the line that tells the failing from the passing, if just a few do. */
    private Optional<Advice> divider(List<Case> samples, BitSet reached, Status status) {
        if (status == Status.OVER_BUDGET) {
            passing.addAll(samples);
            return Optional.empty();
        }
        BitSet telling = (BitSet) reached.clone();
        int failures = 0;
        for (int i = 0; i < samples.size() && left > STEPS_IN_ALL * 2 / 3; i++) {
            if (run(samples.get(i), 0, 0, STEPS_OF_A_CASE) == Status.PASSED) {
                passing.add(samples.get(i));
                telling.andNot(Traced.covered());
            } else {
                failing.add(samples.get(i));
                failures++;
                telling.and(Traced.covered());
            }
        }
        List<Place> lines =
                telling.stream().mapToObj(bit -> site(bit).place()).distinct().toList();
        if (status != Status.FAILED
                || passing.size() < FEWEST_TO_COMPARE
                || lines.size() > (failures < FEWEST_TO_COMPARE ? 1 : MOST_LINES)) {
            return Optional.empty();
        }
        // The line that a condition leads to says more than the condition.
        return telling.stream()
                .boxed()
                .min(Comparator.comparing(bit -> bit % Traced.BITS != 0))
                .map(bit -> new Advice(
                        Advice.Kind.CAUSE,
                        site(bit).place(),
                        bit % Traced.BITS == 0
                                ? "Every small case that fails runs this code, and none that passes does."
                                : "Every small case that fails goes one way at this condition, and none that passes"
                                        + " goes that way."));
    }

    /** Finds the line on which one change makes every case pass. If many lines have one, that says nothing. */
    private Optional<Advice> mended(BitSet reached, long guess, Optional<Advice> divider) {
        List<Integer> order = reached.stream()
                .filter(bit -> bit % Traced.BITS == 0)
                .boxed()
                .sorted(Comparator.comparing(this::site, Site.LIKELIEST_FIRST))
                .toList();
        Map<Place, Site> mends = new LinkedHashMap<>();
        Map<Place, String> checks = new HashMap<>();
        for (int bit : order) {
            Site site = site(bit);
            for (int way = 1; way <= site.alternatives().size() && !mends.containsKey(site.place()); way++) {
                if (mends(bit / Traced.BITS, way, guess)) {
                    mends.put(site.place(), site);
                    checks.put(site.place(), site.alternatives().get(way - 1));
                }
            }
        }
        if (mends.isEmpty() || mends.size() > MOST_LINES) {
            return Optional.empty();
        }
        Site best = divider.map(found -> mends.get(found.place()))
                .filter(site -> site.kind() != Site.Kind.RESULT)
                .orElse(mends.values().iterator().next());
        if (best.kind() == Site.Kind.CONDITION
                && divider.isPresent()
                && !mends.containsKey(divider.get().place())) {
            // Such a change often just steers round the faulty line.
            return divider;
        }
        String others = mends.keySet().stream()
                .filter(place -> !place.equals(best.place()))
                .map(place -> place.file().equals(best.place().file()) ? "line " + place.line() : place.toString())
                .collect(Collectors.joining(" or "));
        return Optional.of(new Advice(
                Advice.Kind.CAUSE,
                best.place(),
                "One small change here makes all the small cases pass. Check " + checks.get(best.place()) + "."
                        + (others.isEmpty() ? "" : " The fault may also be on " + others + ".")));
    }

    private boolean mends(int site, int way, long guess) {
        if (left <= 0 || run(failing.get(0), site, way, guess) != Status.PASSED) {
            return false;
        }
        for (List<Case> cases : List.of(failing, passing)) {
            for (Case one : cases) {
                if (left <= 0 || run(one, site, way, STEPS_OF_A_CASE) != Status.PASSED) {
                    return false;
                }
            }
        }
        return true;
    }

    private Status run(Case one, int site, int way, long budget) {
        long before = Meter.steps();
        Meter.allow(budget);
        Traced.begin(site, way);
        Status status = one.group().attempt(one.input());
        left -= Meter.steps() - before + PRICE_OF_A_CASE;
        return status;
    }

    private Site site(int bit) {
        return tracing.sites().get(bit / Traced.BITS);
    }
}
