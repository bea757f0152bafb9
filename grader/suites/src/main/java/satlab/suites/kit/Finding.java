package satlab.suites.kit;

import java.util.List;
import java.util.Optional;

/**
 * An input on which an exercise fails, and how.
 *
 * @param <I> the input
 */
record Finding<I>(I input, Diagnosis diagnosis) {
    private static final int MOST_ATTEMPTS = 1500;
    private static final int MOST_SIZE_TRIED = 400_000;

    /** Runs the cases in order, up to the first that fails. */
    static <I> Optional<Finding<I>> first(Check<I> check, Iterable<? extends I> cases) {
        for (I input : cases) {
            Optional<Diagnosis> diagnosis = Diagnosis.attempt(check, input);
            if (diagnosis.isPresent()) {
                return Optional.of(new Finding<>(input, diagnosis.get()));
            }
        }
        return Optional.empty();
    }

    /**
     * Shrinks greedily, keeping to failures of the same status. After a success it goes on from the same place in the
     * new list of candidates, since the ones before it would mostly pass again.
     */
    Finding<I> smallest(Check<I> check) {
        Finding<I> best = diagnosis.shrinkable() ? natural(check) : this;
        boolean natural = check.natural(best.input);
        int attempts = 0;
        long sizeTried = 0;
        boolean shrunk = diagnosis.shrinkable();
        while (shrunk) {
            shrunk = false;
            List<I> candidates = check.shrink(best.input);
            int next = 0;
            while (next < candidates.size()) {
                I smaller = candidates.get(next++);
                int size = check.size(smaller);
                sizeTried += size;
                if (++attempts > MOST_ATTEMPTS || sizeTried > MOST_SIZE_TRIED) {
                    return best;
                }
                Optional<Diagnosis> found =
                        size <= check.size(best.input) && check.covers(smaller) && (!natural || check.natural(smaller))
                                ? Diagnosis.attempt(check, smaller)
                                : Optional.empty();
                if (found.isPresent() && !found.get().shrinkable()) {
                    return best;
                }
                if (found.isPresent() && found.get().status() == diagnosis.status()) {
                    best = new Finding<>(smaller, found.get());
                    candidates = check.shrink(smaller);
                    next--;
                    shrunk = true;
                }
            }
        }
        return best;
    }

    private Finding<I> natural(Check<I> check) {
        return check.natural(input)
                ? this
                : first(
                                check,
                                check.smallCases().stream()
                                        .filter(check::natural)
                                        .toList())
                        .filter(other -> other.diagnosis.status() == diagnosis.status() && other.diagnosis.shrinkable())
                        .orElse(this);
    }
}
