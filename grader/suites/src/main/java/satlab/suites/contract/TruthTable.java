package satlab.suites.contract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apiguardian.api.API;

/** The models of a small formula. Bit i of a row's number is the value of the formula's i-th variable. */
@API(status = API.Status.INTERNAL)
public final class TruthTable {
    public static final int MOST_VARIABLES = 16;

    private final int[] variables;
    private final BitSet models = new BitSet();

    public TruthTable(Cnf formula) {
        variables = formula.occurring().unsigned().toArray();
        if (variables.length > MOST_VARIABLES) {
            throw new IllegalArgumentException("a case may have " + MOST_VARIABLES + " variables at most");
        }
        models.set(0, 1 << variables.length);
        for (Literals clause : formula.clauses()) {
            models.andNot(falsifying(clause));
        }
    }

    public Optional<Literals> model() {
        return first(models);
    }

    /** Finds a model in which the clause is false. There is none if the clause follows from the formula. */
    public Optional<Literals> modelAgainst(Literals clause) {
        return first(falsifying(clause));
    }

    private BitSet falsifying(Literals clause) {
        int positive = 0;
        int negative = 0;
        for (int literal : clause.toArray()) {
            int column = Arrays.binarySearch(variables, Math.abs(literal));
            if (column >= 0 && literal > 0) {
                positive |= 1 << column;
            } else if (column >= 0) {
                negative |= 1 << column;
            }
        }
        BitSet rows = new BitSet();
        for (int row = models.nextSetBit(0); row >= 0; row = models.nextSetBit(row + 1)) {
            if ((row & positive) == 0 && (~row & negative) == 0) {
                rows.set(row);
            }
        }
        return rows;
    }

    private Optional<Literals> first(BitSet rows) {
        int row = rows.nextSetBit(0);
        int[] literals = new int[variables.length];
        Arrays.setAll(literals, i -> (row >> i & 1) == 1 ? variables[i] : -variables[i]);
        return row < 0 ? Optional.empty() : Optional.of(Literals.of(literals));
    }
}
