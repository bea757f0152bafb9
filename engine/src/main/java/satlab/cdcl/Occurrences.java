package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

import java.util.Arrays;

/**
 * For each literal, all the essential clauses that hold it. Simplifications that rewrite the formula work between
 * {@link #open} and {@link #close}, at the root, and change clauses only through this class. Nothing is watched
 * meanwhile, so the lists borrow the memory of the watches.
 *
 * <p>Invariant: a list holds every essential clause of its literal, and perhaps garbage; counts are exact.
 */
final class Occurrences {
    /** Clauses added since this was last emptied. */
    final IntList added = new IntList();

    /** Variables whose counts changed since {@link #nextTouched} last returned them. */
    private final IntList touched = new IntList();

    private final boolean[] isTouched;
    private final Problem problem;
    private final Clauses clauses;
    private final LiteralLists lists;
    private final int[] counts;
    private final IntList scratch = new IntList();
    private int propagated;

    Occurrences(Problem problem) {
        this.problem = problem;
        clauses = problem.clauses;
        lists = problem.propagator.watches;
        counts = new int[2 * problem.variables];
        isTouched = new boolean[problem.variables];
    }

    /** The problem must be tidy. */
    void open() {
        lists.clear();
        Arrays.fill(counts, 0);
        added.clear();
        propagated = problem.trail.size;
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if (clauses.isEssential(clause)) {
                connect(clause);
            }
        }
    }

    /** Returns to watches, without the learned clauses that mention a retired variable. */
    void close() {
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if (clauses.isLearned(clause) && !clauses.isGarbage(clause) && mentionsRetired(clause)) {
                problem.remove(clause);
            }
        }
        problem.tidy();
    }

    int count(int literal) {
        return counts[literal];
    }

    /** Returns the literal's list, free of garbage: its clauses are at {@code FIRST} up to {@code list[0]}. */
    int[] of(int literal) {
        int[] list = lists.lists[literal];
        if (list[0] - FIRST != counts[literal]) {
            int kept = FIRST;
            for (int i = FIRST; i < list[0]; i++) {
                if (!clauses.isGarbage(list[i])) {
                    list[kept++] = list[i];
                }
            }
            problem.work.ticks += list[0];
            list[0] = kept;
        }
        return list;
    }

    /** Returns a variable whose counts have changed, or {@link Literals#NONE}. */
    int nextTouched() {
        if (touched.size == 0) {
            return Literals.NONE;
        }
        int variable = touched.pop();
        isTouched[variable] = false;
        return variable;
    }

    void derive(IntList literals) {
        int clause = problem.derive(literals, false);
        if (clause != Clauses.NONE) {
            connect(clause);
            touch(clause, 0);
            added.add(clause);
        }
    }

    void remove(int clause) {
        touch(clause, -1);
        problem.remove(clause);
    }

    /** Replaces a clause by one without {@code literal}. */
    void strengthen(int clause, int literal) {
        scratch.clear();
        for (int i = Clauses.start(clause); i < clauses.end(clause); i++) {
            if (clauses.data[i] != literal) {
                scratch.add(clauses.data[i]);
            }
        }
        derive(scratch);
        remove(clause);
    }

    /** Applies new root literals, so that no essential clause mentions a variable that has a value. */
    void propagate() {
        while (propagated < problem.trail.size && !problem.refuted) {
            int literal = problem.trail.literals[propagated++];
            int[] satisfied = of(literal);
            for (int i = FIRST; i < satisfied[0]; i++) {
                remove(satisfied[i]);
            }
            int[] shortened = of(not(literal));
            for (int i = FIRST; i < shortened[0] && !problem.refuted; i++) {
                strengthen(shortened[i], not(literal));
            }
        }
    }

    private void connect(int clause) {
        int signature = 0;
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = clauses.data[i];
            lists.add(literal, clause);
            counts[literal]++;
            signature |= 1 << variable(literal);
        }
        clauses.setSignature(clause, signature);
        problem.work.ticks += clauses.size(clause);
    }

    private void touch(int clause, int change) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = clauses.data[i];
            counts[literal] += change;
            if (!isTouched[variable(literal)]) {
                isTouched[variable(literal)] = true;
                touched.add(variable(literal));
            }
        }
    }

    private boolean mentionsRetired(int clause) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            if (problem.retired[variable(clauses.data[i])]) {
                return true;
            }
        }
        return false;
    }
}
