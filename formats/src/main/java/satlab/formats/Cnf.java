package satlab.formats;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import satlab.formula.Clause;

/** A formula as a file states it, repeats included, at four bytes a literal. Immutable. */
@API(status = API.Status.STABLE)
public final class Cnf {
    /** The greatest variable of any formula. */
    public static final int MAX_VARIABLES = 50_000_000;

    /** The most literals in a formula, counting one more for the end of each clause. */
    public static final int MAX_LITERALS = 500_000_000;

    // Each clause is followed by 0, as in DIMACS.
    private final int[] literals;
    private final int size;
    private final int clauses;
    private final int highest;
    private final int declared;

    private Cnf(Builder builder) {
        literals = builder.literals;
        size = builder.size;
        clauses = builder.clauses;
        highest = builder.highest;
        declared = builder.declared;
    }

    /** Converts a formula of the course. */
    public static Cnf of(Iterable<Clause> formula) {
        Builder builder = new Builder();
        for (Clause clause : formula) {
            for (int literal : clause.literals()) {
                builder.add(literal);
            }
            builder.add(0);
        }
        return builder.build();
    }

    /** Returns n, where a model gives a value to 1 to n: the declared count, or the highest variable if greater. */
    public int variables() {
        return Math.max(declared, highest);
    }

    /** Returns the highest variable that occurs, or 0 if none does. */
    public int highestVariable() {
        return highest;
    }

    /** Returns the number of clauses. */
    public int clauses() {
        return clauses;
    }

    /** Hands over the clauses in order, without copying them. */
    public void forEachClause(ClauseSink sink) {
        int from = 0;
        for (int i = 0; i < size; i++) {
            if (literals[i] == 0) {
                sink.accept(literals, from, i);
                from = i + 1;
            }
        }
    }

    /** Returns the first clause in which no literal is true; so nothing, for a model. */
    public Optional<Clause> firstFalseClause(IntPredicate isTrue) {
        int from = 0;
        boolean satisfied = false;
        for (int i = 0; i < size; i++) {
            if (literals[i] != 0) {
                satisfied = satisfied || isTrue.test(literals[i]);
            } else if (satisfied) {
                satisfied = false;
                from = i + 1;
            } else {
                return Optional.of(Clause.of(Arrays.copyOfRange(literals, from, i)));
            }
        }
        return Optional.empty();
    }

    /** Converts to a formula of the course. */
    public TreeSet<Clause> toFormula() {
        List<Clause> all = new ArrayList<>(clauses);
        forEachClause((array, from, to) -> all.add(Clause.of(Arrays.copyOfRange(array, from, to))));
        return TreeSet.ofAll(all);
    }

    /** Takes clauses one at a time. */
    @FunctionalInterface
    public interface ClauseSink {
        /** Takes the clause at {@code from} up to, not including, {@code to}. It must not change the array. */
        void accept(int[] literals, int from, int to);
    }

    /** Collects a formula a literal at a time. */
    public static final class Builder {
        private int[] literals = new int[1024];
        private int size;
        private int clauses;
        private int highest;
        private int declared;

        /** Says that the variables 1 to {@code variables} exist, whether or not they occur. */
        public Builder declare(int variables) {
            declared = Math.max(declared, withinLimit(variables));
            return this;
        }

        /** Adds a literal to the open clause; 0 ends that clause. */
        public Builder add(int literal) {
            if (size == literals.length) {
                grow();
            }
            if (literal == 0) {
                clauses++;
            } else if (literal > highest || literal < -highest) {
                highest = withinLimit(Math.abs((long) literal));
            }
            literals[size++] = literal;
            return this;
        }

        /** Adds a whole clause. */
        public Builder clause(int... clause) {
            for (int literal : clause) {
                add(literal);
            }
            return add(0);
        }

        /** Returns the formula so far, ending a clause that is still open. */
        public Cnf build() {
            if (size > 0 && literals[size - 1] != 0) {
                add(0);
            }
            return new Cnf(this);
        }

        private void grow() {
            if (size == MAX_LITERALS) {
                throw new BadInput("the formula is over the limit of " + MAX_LITERALS + " literals");
            }
            literals = Arrays.copyOf(literals, Math.min(MAX_LITERALS, size * 2));
        }

        private static int withinLimit(long variable) {
            if (variable > MAX_VARIABLES) {
                throw new BadInput("variable " + variable + " is over the limit of " + MAX_VARIABLES + " variables");
            }
            return (int) variable;
        }
    }
}
