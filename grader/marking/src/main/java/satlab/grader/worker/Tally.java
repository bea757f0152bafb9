package satlab.grader.worker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import satlab.grader.meter.Initialisers;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.meter.Profile;
import satlab.grader.meter.Stop;
import satlab.grader.verdict.CaseFailed;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.GroupRun;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Replay;
import satlab.grader.verdict.Status;

/** Runs one exercise's groups as it is given them, and adds them up to its {@link Outcome}. */
final class Tally {
    // Code that has passed nothing and run away twice would spend every other budget too, while the student waits.
    private static final int RUNAWAYS_ALLOWED = 2;
    private static final int LARGEST_REPLAYED = 300;
    private static final Comparator<Failure> SHOWN_FIRST =
            Comparator.comparingInt(Tally::rank).thenComparingInt(Failure::size);

    private final Map<String, GroupResult> groups = new LinkedHashMap<>();
    private final Map<String, Double> spent = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final List<Miss> misses = new ArrayList<>();
    private final long stepsAtStart = Meter.steps();
    private boolean incomplete;
    private boolean passedAny;
    private int runaways;
    private int ran;

    /** An input on which a group failed. Groups are counted from 0, the public ones first. */
    record Miss(int group, Failure failure, Object input) {}

    /** Groups of one name are one group: it has the first one's weight, and passes only if all do. */
    void run(GroupRun group) {
        GroupResult first = groups.getOrDefault(group.name(), new GroupResult(group.name(), group.weight(), true));
        boolean lost = !first.passed() || (!passedAny && runaways >= RUNAWAYS_ALLOWED);
        boolean passed = !lost && passes(group);
        groups.put(group.name(), new GroupResult(group.name(), first.weight(), passed));
        spent.merge(group.name(), Meter.takeTightest(), Math::max);
        passedAny |= passed;
        ran++;
    }

    /** Records that the list of groups could not be made. */
    void broken(Throwable thrown) {
        failures.add(failure(thrown));
        incomplete = true;
    }

    /** Returns the steps that the groups have taken so far. */
    long steps() {
        return Meter.steps() - stepsAtStart;
    }

    /** Returns the inputs of the failure that is shown and of the other small ones, or none if it has no input. */
    List<Miss> misses() {
        List<Miss> small = new ArrayList<>(misses);
        small.sort(Comparator.comparing(Miss::failure, SHOWN_FIRST));
        if (small.isEmpty() || !small.get(0).failure().equals(shown())) {
            return List.of();
        }
        small.subList(1, small.size()).removeIf(miss -> miss.failure().size() > LARGEST_REPLAYED);
        return small;
    }

    private Failure shown() {
        Failure shown = failures.stream().min(SHOWN_FIRST).orElse(Failure.of(Status.PASSED, "", Place.NONE));
        if (shown.status() != Status.TODO || passedAny || Profile.anyPassed()) {
            return shown;
        }
        // No input explains a stub that has not been touched.
        return Failure.of(Status.TODO, shown.why(), shown.place());
    }

    Outcome outcome(long publicSteps) {
        if (groups.isEmpty() && failures.isEmpty()) {
            return Outcome.lost(Status.ERROR, "the suite has no test for it", Place.NONE);
        }
        Failure shown = shown();
        // Without all the groups there is no total to take a share of.
        List<GroupResult> results = incomplete ? List.of() : List.copyOf(groups.values());
        return failures.isEmpty()
                ? new Outcome(results, shown, publicSteps, spent, Printed.text(), Initialisers.notes())
                : new Outcome(results, shown, 0, spent, shown.output(), Initialisers.notes());
    }

    private boolean passes(GroupRun group) {
        long overflowsBefore = Meter.overflows();
        try {
            group.execute();
            return true;
        } catch (Throwable thrown) {
            Meter.caught(thrown);
            Failure failure = failure(thrown);
            failures.add(failure);
            if (thrown instanceof CaseFailed failed && group.cases() instanceof Replay) {
                failed.input().ifPresent(input -> misses.add(new Miss(ran, failure, input)));
            }
            runaways += failure.status() == Status.OVER_BUDGET || Meter.overflows() > overflowsBefore ? 1 : 0;
            return false;
        }
    }

    /** A cause outranks its symptoms, and a failure with an input one without. */
    private static int rank(Failure failure) {
        return switch (failure.status()) {
            case FORBIDDEN, NOT_COMPILED, TODO -> 0;
            default -> failure.input().isEmpty() ? 2 : 1;
        };
    }

    private static Failure failure(Throwable thrown) {
        if (thrown instanceof CaseFailed failed) {
            return failed.failure();
        }
        if (thrown instanceof Stop stop) {
            return Failure.of(stop.status(), stop.getMessage(), stop.place());
        }
        // A plain JUnit test, or code that ran while the cases were being made.
        return thrown instanceof AssertionError
                ? Failure.of(Status.FAILED, String.valueOf(thrown.getMessage()), Place.NONE)
                : Failure.of(Status.ERROR, "the tests could not run: " + thrown, Place.NONE);
    }
}
