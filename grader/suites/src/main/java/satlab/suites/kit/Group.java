package satlab.suites.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;
import satlab.grader.meter.Meter;
import satlab.grader.verdict.CaseFailed;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupRun;
import satlab.grader.verdict.Replay;
import satlab.grader.verdict.Status;

/**
 * Cases that earn their share of an exercise together or not at all. A public and a hidden group of one name are one
 * group: it has the public one's weight, and passes only if both do.
 *
 * @param weight its share, in parts; the groups of an exercise may add up to any number
 * @param budget the steps that all its cases may take together
 */
@API(status = API.Status.MAINTAINED)
public record Group(String name, int weight, long budget) {
    static final long DEFAULT_BUDGET = 20_000_000;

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
        return DynamicTest.dynamicTest(
                name + " (weight " + weight + ")", new GroupRun(name, weight, new Run<>(this, check, cases)));
    }

    private record Run<I>(Group group, Check<I> check, Supplier<? extends Iterable<? extends I>> cases)
            implements Executable, Replay {
        @Override
        public void execute() {
            if (Meter.forfeited()) {
                throw new TestAbortedException();
            }
            Meter.allow(group.budget);
            group.run(check, cases.get());
        }

        @Override
        public Status attempt(Object input) {
            return Diagnosis.attempt(check, own(input)).map(Diagnosis::status).orElse(Status.PASSED);
        }

        @Override
        public List<?> sample() {
            return Evidence.sample(check, cases.get());
        }

        @Override
        public List<?> neighbours(Object input) {
            return check.shrink(own(input)).stream()
                    .limit(40)
                    .filter(check::covers)
                    .toList();
        }

        @Override
        public Optional<Boolean> accepts(List<Object> arguments, Object answer) {
            return check.accepts(arguments, answer);
        }

        @SuppressWarnings("unchecked") // The grader hands back only what this check's groups gave it.
        private I own(Object input) {
            return (I) input;
        }
    }

    /** Runs one input on this group's budget, and says how it fails. It is not shrunk, and no mistake is named. */
    public <I> Optional<Failure> failureOn(Check<I> check, I input) {
        Meter.allow(budget);
        Optional<Diagnosis> found = Diagnosis.attempt(check, input);
        // Showing an input uses Vavr, which would throw again if the code was stopped.
        Meter.allow(budget);
        return found.map(diagnosis -> diagnosis.on(check, input, ""));
    }

    private <I> void run(Check<I> check, Iterable<? extends I> cases) {
        Meter.allow(budget);
        Optional<Finding<I>> found = cases instanceof Ladder<? extends I> ladder
                ? Ladder.climb(check, ladder, budget)
                : Finding.first(check, cases);
        if (found.isEmpty() && cases instanceof Seeded<? extends I> seeded) {
            found = inEveryRound(check, seeded);
        }
        if (found.isPresent()) {
            // Shrinking and weighing the evidence get one more budget each.
            Meter.allow(budget);
            Finding<I> shown = found.get().smallest(check);
            Meter.allow(budget);
            String mistake = Evidence.mistake(check, shown, cases, budget);
            Meter.allow(budget);
            Diagnosis diagnosis = shown.diagnosis();
            throw new CaseFailed(diagnosis.withTest(check, shown.input(), mistake), diagnosis.cause(), shown.input());
        }
    }

    /** Finds a failure, unless some round has none. */
    private <I> Optional<Finding<I>> inEveryRound(Check<I> check, Seeded<? extends I> seeded) {
        Optional<Finding<I>> found;
        int round = 0;
        do {
            Meter.allow(budget);
            found = Finding.first(check, seeded.round(round++));
        } while (found.isPresent() && round < Seeded.ROUNDS);
        return found;
    }
}
