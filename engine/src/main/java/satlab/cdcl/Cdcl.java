package satlab.cdcl;

import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * A SAT solver. Literals are non-zero integers, negative when negated, as in DIMACS.
 *
 * <pre>{@code
 * Cdcl solver = new Cdcl();
 * solver.addClause(1, -2);
 * solver.addClause(2);
 * if (solver.solve() instanceof Answer.Satisfiable found) {
 *     found.model().isTrue(1);   // true
 * }
 * }</pre>
 *
 * <p>The same clauses in the same order always give the same answer, model and proof. Memory follows the size of the
 * clauses, however large the variable numbers are. An instance is for one thread at a time.
 */
@API(status = API.Status.STABLE)
public final class Cdcl {
    /** The clauses as they were given, each closed by a 0. */
    private final IntList input = new IntList();

    private final OutputStream drat;
    private final int pace;
    private int highest;
    private Engine engine;

    /** Makes a solver that writes no proof. */
    public Cdcl() {
        this(null, Engine.USUAL_PACE);
    }

    /**
     * Makes a solver that writes a proof in the DRAT text format. The stream is flushed when {@code solve} returns and
     * is never closed; a failure to write surfaces as an {@link java.io.UncheckedIOException}.
     */
    public Cdcl(OutputStream drat) {
        this(Objects.requireNonNull(drat, "drat"), Engine.USUAL_PACE);
    }

    /** Tests choose a smaller {@code pace}, so that small formulas meet every technique. */
    Cdcl(OutputStream drat, int pace) {
        this.drat = drat;
        this.pace = pace;
    }

    /** Declares variables 1 to {@code variables}, as a DIMACS header does. It is optional and costs no memory. */
    public void reserve(int variables) {
        if (variables < 0) {
            throw new IllegalArgumentException("the number of variables is negative: " + variables);
        }
        if (variables > highest) {
            reopen();
            highest = variables;
        }
    }

    /** Adds a clause. It may be empty, repeat a literal, or hold a literal and its complement. */
    public void addClause(int... literals) {
        addClause(literals, 0, literals.length);
    }

    /**
     * Adds the clause {@code literals[from]} to {@code literals[to - 1]}; the array is not kept. After a call to
     * {@code solve}, this makes the next one start afresh.
     *
     * @throws IllegalArgumentException if a literal is 0 or {@link Integer#MIN_VALUE}
     * @throws IllegalStateException if a proof has been begun, since a proof is about one formula
     */
    public void addClause(int[] literals, int from, int to) {
        Objects.checkFromToIndex(from, to, literals.length);
        int top = highest;
        for (int i = from; i < to; i++) {
            top = Math.max(top, Numbering.variableOf(literals[i]));
        }
        reopen();
        highest = top;
        input.addAll(literals, from, to);
        input.add(0);
    }

    /** Searches until the answer is known. */
    public Answer solve() {
        return run(null);
    }

    /**
     * Searches until the answer is known or {@code keepGoing} returns false, which gives {@link Answer.Unknown}; a
     * later call carries on from there. It is asked on this thread, at the start and then every few milliseconds.
     */
    public Answer solve(Predicate<Statistics> keepGoing) {
        return run(Objects.requireNonNull(keepGoing, "keepGoing"));
    }

    /** Returns the work done on the present clauses. */
    public Statistics statistics() {
        return engine == null ? new Statistics(0, 0, 0, 0, 0, 0) : engine.statistics();
    }

    long successes(Technique technique) {
        return engine.successes(technique);
    }

    private Answer run(Predicate<Statistics> keepGoing) {
        if (engine == null) {
            engine = new Engine(input, highest, drat, pace);
        }
        return engine.solve(keepGoing);
    }

    private void reopen() {
        if (engine != null && drat != null) {
            throw new IllegalStateException("a proof covers one formula: add every clause before solving");
        }
        engine = null;
    }
}
