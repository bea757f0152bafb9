package satlab.grader.worker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.meter.Stop;
import satlab.grader.verdict.CaseFailed;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;

/** Turns JUnit's events for one exercise into its {@link Outcome}. */
final class Tally implements TestExecutionListener {
    private static final Pattern GROUP = Pattern.compile("(.*) \\(weight (\\d+)\\)");

    // Code that has passed nothing and run away twice would spend every other budget too, while the student waits.
    private static final int RUNAWAYS_ALLOWED = 2;

    private final String publicSuite;
    private final Map<String, GroupResult> groups = new LinkedHashMap<>();
    private final Map<String, Double> spent = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private boolean incomplete;
    private boolean passedAny;
    private int runaways;
    private long stepsBefore;
    private long steps;

    Tally(String publicSuite) {
        this.publicSuite = publicSuite;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        GroupResult twin = groups.get(group(test).name());
        Meter.forfeit((twin != null && !twin.passed()) || (!passedAny && runaways >= RUNAWAYS_ALLOWED));
        stepsBefore = Meter.steps();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            Failure failure = failure(result.getThrowable().orElseThrow());
            failures.add(failure);
            runaways += failure.status() == Status.OVER_BUDGET || failure.why().contains("stack overflowed") ? 1 : 0;
        }
        if (!test.isTest()) {
            incomplete |= !passed;
            return;
        }
        GroupResult group = group(test);
        GroupResult first = groups.getOrDefault(group.name(), group);
        groups.put(group.name(), new GroupResult(group.name(), first.weight(), first.passed() && passed));
        spent.merge(group.name(), Meter.takeTightest(), Math::max);
        passedAny |= passed;
        if (test.getUniqueId().contains(":" + publicSuite + "]")) {
            steps += Meter.steps() - stepsBefore;
        }
    }

    Outcome outcome() {
        Failure shown = failures.stream()
                .min(Comparator.comparingInt(Tally::rank).thenComparingInt(Failure::size))
                .orElse(Failure.of(Status.PASSED, "", Place.NONE));
        // Without all the groups there is no total to take a share of.
        List<GroupResult> results = incomplete ? List.of() : List.copyOf(groups.values());
        return failures.isEmpty()
                ? new Outcome(results, shown, steps, spent, Printed.text())
                : new Outcome(results, shown, 0, spent, shown.output());
    }

    /** A cause outranks its symptoms: after its initialiser fails once, a class can only be reported missing. */
    private static int rank(Failure failure) {
        return switch (failure.status()) {
            case FORBIDDEN, NOT_COMPILED, TODO -> 0;
            default ->
                failure.why().contains("NoClassDefFoundError")
                        ? 3
                        : failure.input().isEmpty() ? 2 : 1;
        };
    }

    private static GroupResult group(TestIdentifier test) {
        Matcher name = GROUP.matcher(test.getDisplayName());
        return name.matches()
                ? new GroupResult(name.group(1), Integer.parseInt(name.group(2)), true)
                : new GroupResult(test.getDisplayName(), 1, true);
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
