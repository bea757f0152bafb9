package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;
import static satlab.cdcl.Trail.OPEN;
import static satlab.cdcl.Trail.TRUE;

import java.util.Arrays;

/**
 * Shortens clauses by propagation. It assumes a clause's literals false, one by one. If that leads to a conflict, or
 * makes another of its literals true, the assumptions that were really needed form a clause, often a shorter one.
 */
final class Vivifier {
    private final Problem problem;
    private final Clauses clauses;
    private final Trail trail;

    /** How many candidates hold each literal. Frequent ones are assumed first, so neighbours can share decisions. */
    private final int[] counts;

    private final boolean[] seen;
    private final Sorter sorter = new Sorter();
    private final IntList literals = new IntList();
    private final IntList traced = new IntList();
    private final IntList shorter = new IntList();

    /** Whether the newest level ended in a conflict, so that the next clause cannot share it. */
    private boolean conflicted;

    private int turns;

    Vivifier(Problem problem) {
        this.problem = problem;
        clauses = problem.clauses;
        trail = problem.trail;
        counts = new int[2 * problem.variables];
        seen = new boolean[problem.variables];
    }

    /**
     * Tries clauses once each: good learned ones, and on every third turn the formula's own. The problem must be tidy,
     * and is left so.
     */
    void run(long budget) {
        boolean learned = turns++ % 3 != 1;
        long limit = problem.work.ticks + budget;
        IntList candidates = candidates(learned);
        for (int i = 0; i < candidates.size && problem.mayWork(limit); i++) {
            vivify(candidates.get(i));
        }
        trail.backtrack(0);
        problem.tidy();
    }

    private IntList candidates(boolean learned) {
        IntList candidates = new IntList();
        Arrays.fill(counts, 0);
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if (clauses.isLearned(clause) == learned && isCandidate(clause)) {
                candidates.add(clause);
                count(clause);
            }
        }
        // The sorter keeps the order of equal keys, so this orders by first literal, then by second.
        sortByLiteral(candidates, 1);
        sortByLiteral(candidates, 0);
        return candidates;
    }

    private boolean isCandidate(int clause) {
        return clauses.size(clause) > 2
                && clauses.glue(clause) <= Reducer.GOOD_GLUE
                && !clauses.has(clause, Clauses.VIVIFIED);
    }

    private void count(int clause) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            counts[clauses.data[i]]++;
        }
    }

    private void sortByLiteral(IntList candidates, int index) {
        for (int i = 0; i < candidates.size; i++) {
            order(candidates.get(i));
            traced.add(rank(literals.get(index)));
        }
        for (int i = 0; i < candidates.size; i++) {
            sorter.add(traced.get(i), candidates.get(i));
        }
        traced.clear();
        candidates.clear();
        sorter.drainTo(candidates);
    }

    /** Lower for frequent literals; the low bits tell most equally frequent ones apart. */
    private int rank(int literal) {
        return -(Math.min(counts[literal], 0x7FFF) << 16 | (literal & 0xFFFF));
    }

    private void order(int clause) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            sorter.add(rank(clauses.data[i]), clauses.data[i]);
        }
        literals.clear();
        sorter.drainTo(literals);
    }

    private void vivify(int clause) {
        clauses.set(clause, Clauses.VIVIFIED);
        order(clause);
        shorter.clear();
        int conflict = assumeFalse(clause);
        if (conflict == Clauses.NONE) {
            return;
        }
        traceToDecisions(conflict);
        if (conflicted) {
            trail.backtrack(trail.level - 1);
        }
        if (shorter.size < clauses.size(clause)) {
            problem.work.count(Technique.VIVIFICATION);
            replace(clause);
        }
    }

    /** Returns the clause to trace back from: a false one, or the reason of a true literal, unless at the root. */
    private int assumeFalse(int clause) {
        int level = 0;
        conflicted = false;
        for (int i = 0; i < literals.size; i++) {
            int literal = literals.get(i);
            if (level < trail.level && trail.decision(level + 1) == not(literal)) {
                level++;
                continue;
            }
            if (trail.values[literal] == OPEN || trail.levels[variable(literal)] > level) {
                trail.backtrack(level++);
                trail.decide(not(literal));
                int conflict = problem.propagator.propagate();
                if (conflict != Clauses.NONE) {
                    conflicted = true;
                    return conflict;
                }
            } else if (trail.values[literal] == TRUE) {
                shorter.add(literal);
                return trail.levels[variable(literal)] == 0 ? Clauses.NONE : trail.reasons[variable(literal)];
            }
        }
        return clause;
    }

    /** Adds to {@link #shorter} the negation of each decision behind the false literals of a clause. */
    private void traceToDecisions(int clause) {
        trace(clause);
        for (int i = 0; i < traced.size; i++) {
            int reason = trail.reasons[variable(traced.get(i))];
            if (reason == Clauses.NONE) {
                shorter.add(traced.get(i));
            } else {
                trace(reason);
            }
        }
        problem.work.ticks += traced.size;
        while (traced.size > 0) {
            seen[variable(traced.pop())] = false;
        }
    }

    private void trace(int clause) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = clauses.data[i];
            if (!seen[variable(literal)] && trail.values[literal] != TRUE && trail.levels[variable(literal)] > 0) {
                seen[variable(literal)] = true;
                traced.add(literal);
            }
        }
    }

    /** The old clause stays watched in place of the new one until the end, which saves undoing the decisions. */
    private void replace(int clause) {
        if (shorter.size == 1) {
            trail.backtrack(0);
        }
        int added = problem.replace(clause, shorter);
        if (added == Clauses.NONE) {
            problem.propagateRoot();
        } else {
            clauses.set(added, Clauses.VIVIFIED);
        }
    }
}
