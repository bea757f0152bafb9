package satlab.suites.kit;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;
import satlab.grader.host.Stacks;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.verdict.CaseFailed;
import satlab.grader.verdict.GroupRun;

/**
 * Cases that earn their share of an exercise together or not at all. A public and a hidden group of one name are one
 * group: it has the public one's weight, and passes only if both do.
 *
 * @param weight its share, in parts; the groups of an exercise may add up to any number
 * @param budget the steps that all its cases may take together
 */
public record Group(String name, int weight, long budget) {
    private static final long DEFAULT_BUDGET = 20_000_000;
    private static final int SHRINK_ATTEMPTS = 500;
    private static final long SLOWEST_STEPS_PER_SECOND = 50_000_000;

    /** Makes a group with the default budget, which suits one that takes the model answer up to 200,000 steps. */
    public static Group of(String name, int weight) {
        return new Group(name, weight, DEFAULT_BUDGET);
    }

    /** Returns this group with another budget. */
    public Group withBudget(long steps) {
        return new Group(name, weight, steps);
    }

    /** Makes the JUnit test that runs the cases in order, up to the first that fails. Give the smallest first. */
    public <I> DynamicTest test(Check<I> check, Supplier<? extends Iterable<? extends I>> cases) {
        return DynamicTest.dynamicTest(name + " (weight " + weight + ")", new GroupRun(name, weight, () -> {
            if (Meter.forfeited()) {
                throw new TestAbortedException();
            } else if (Meter.installed()) {
                run(check, cases.get());
            } else {
                runUnmetered(() -> run(check, cases.get()));
            }
        }));
    }

    private <I> void run(Check<I> check, Iterable<? extends I> cases) {
        Meter.allow(budget);
        for (I input : cases) {
            Optional<Diagnosis> diagnosis = attempt(check, input);
            if (diagnosis.isPresent()) {
                throw smallest(check, input, diagnosis.get());
            }
        }
    }

    /** Shrinks greedily, keeping to failures of the same status. All attempts share one more budget. */
    private <I> CaseFailed smallest(Check<I> check, I input, Diagnosis diagnosis) {
        Meter.allow(budget);
        int attempts = 0;
        boolean shrunk = diagnosis.shrinkable();
        while (shrunk) {
            shrunk = false;
            for (I smaller : check.shrink(input)) {
                Optional<Diagnosis> found = attempt(check, smaller);
                if (++attempts > SHRINK_ATTEMPTS
                        || (found.isPresent() && !found.get().shrinkable())) {
                    break;
                }
                if (found.isPresent() && found.get().status() == diagnosis.status()) {
                    input = smaller;
                    diagnosis = found.get();
                    shrunk = true;
                    break;
                }
            }
        }
        Meter.allow(budget);
        return new CaseFailed(diagnosis.on(check, input), Meter.installed() ? null : diagnosis.cause());
    }

    private static <I> Optional<Diagnosis> attempt(Check<I> check, I input) {
        Printed.clear();
        try {
            check.run(input);
            Meter.rethrowStop();
            return Optional.empty();
        } catch (Throwable thrown) {
            return Optional.of(Diagnosis.of(thrown));
        }
    }

    /** Under Maven or an IDE nothing counts steps, so a clock stands in for the budget. */
    private void runUnmetered(Runnable cases) throws Throwable {
        FutureTask<Void> task = new FutureTask<>(cases, null);
        Thread thread = new Thread(null, task, name, Stacks.DEEP_BYTES);
        thread.setDaemon(true);
        thread.start();
        long seconds = 30 + budget / SLOWEST_STEPS_PER_SECOND;
        try {
            task.get(seconds, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause();
        } catch (TimeoutException e) {
            throw new AssertionError("still running after " + seconds + " s; ./satlab grade shows the input", e);
        }
    }
}
