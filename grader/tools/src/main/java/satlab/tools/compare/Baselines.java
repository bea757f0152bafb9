package satlab.tools.compare;

import io.vavr.collection.TreeSet;
import java.util.Arrays;
import satlab.formula.Clause;

/**
 * The two ways of solving that learning is measured against, for an unsatisfiable formula. They use no exercise, so
 * they work from the first day. A set of variables is the bits of a {@code long}.
 */
final class Baselines {
    private static final int MOST_VARIABLES = Long.SIZE - 2;
    private static final int MOST_VARIABLES_TRIED = 21;

    private final long[] positive;
    private final long[] negative;
    private final int variables;

    /** Takes a formula in which each variable from 1 up occurs. */
    Baselines(TreeSet<Clause> formula) {
        variables = formula.flatMap(Clause::literals).map(Math::abs).last();
        if (variables > MOST_VARIABLES) {
            throw new IllegalArgumentException(variables + " variables do not fit the bits of a long");
        }
        positive = bits(formula, 1);
        negative = bits(formula, -1);
    }

    int variables() {
        return variables;
    }

    /** Counts the interpretations that make some clause false. Where they are too many to try, it says so. */
    Count everything() {
        long all = 1L << variables;
        if (variables > MOST_VARIABLES_TRIED) {
            return new Count(all, Count.Kind.WORKED_OUT);
        }
        long failed = 0;
        for (long trues = 0; trues < all; trues++) {
            int clause = 0;
            while (clause < positive.length && satisfied(clause, trues, ~trues)) {
                clause++;
            }
            failed += clause < positive.length ? 1 : 0;
        }
        return new Count(failed, Count.Kind.COUNTED);
    }

    /** Counts the conflicts of a search that guesses as stage 3 does, but only ever takes back its latest guess. */
    Count search() {
        return new Count(conflicts(0, 0), Count.Kind.COUNTED);
    }

    private long conflicts(long trues, long falses) {
        long free = ~(trues | falses);
        long positives = 0;
        long negatives = 0;
        for (int clause = 0; clause < positive.length; clause++) {
            if (!satisfied(clause, trues, falses)) {
                long up = positive[clause] & free;
                long down = negative[clause] & free;
                if (Long.bitCount(up) + Long.bitCount(down) <= 1) {
                    return (up | down) == 0 ? 1 : conflicts(trues | up, falses | down);
                }
                positives |= up;
                negatives |= down;
            }
        }
        if (positives != negatives) {
            return conflicts(trues | (positives & ~negatives), falses | (negatives & ~positives));
        }
        if (negatives == 0) {
            throw new IllegalArgumentException("the formula has a model");
        }
        long guess = Long.highestOneBit(negatives);
        return conflicts(trues, falses | guess) + conflicts(trues | guess, falses);
    }

    private boolean satisfied(int clause, long trues, long falses) {
        return ((positive[clause] & trues) | (negative[clause] & falses)) != 0;
    }

    private static long[] bits(TreeSet<Clause> formula, int sign) {
        Clause[] clauses = formula.toJavaArray(Clause[]::new);
        long[] bits = new long[clauses.length];
        Arrays.setAll(
                bits,
                i -> clauses[i]
                        .literals()
                        .filter(literal -> sign * literal > 0)
                        .foldLeft(0L, (set, literal) -> set | 1L << (sign * literal - 1)));
        return bits;
    }
}
