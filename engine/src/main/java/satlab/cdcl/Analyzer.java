package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

/**
 * Learns a clause from a conflict: stage 3's {@code learn}. It resolves the false clause with reasons, newest first,
 * and stops as soon as one literal of the current level is left, the first unique implication point (UIP). The
 * resolvent is never built: its variables are marked, and those of the current level only counted.
 */
final class Analyzer {
    /** More causes than this for each variable of the conflict would drown those that were really in it. */
    private static final int WIDEST = 10;

    /** The last clause learned. Literal 0 is the negated UIP; literal 1, if any, has the highest level of the rest. */
    final IntList learned = new IntList();

    /** The variables that took part in the last conflict. */
    final IntList involved = new IntList();

    /** How many levels the learned clause spans, not counting the current one. */
    int glue;

    private final Clauses clauses;
    private final Trail trail;
    private final Minimizer minimizer;
    private final boolean[] seen;

    /** A level is counted if its entry equals {@link #stamp}, so a new count needs no clearing. */
    private final long[] levelStamps;

    private long stamp;

    Analyzer(Problem problem) {
        clauses = problem.clauses;
        trail = problem.trail;
        minimizer = new Minimizer(problem);
        seen = new boolean[problem.variables];
        levelStamps = new long[problem.variables + 1];
    }

    /**
     * Analyses a conflict above the root. Returns the level to jump back to: the lowest where the clause is unit. If
     * {@code wide}, the causes of the learned literals count as involved too.
     */
    int analyze(int conflict, boolean wide) {
        learned.clear();
        involved.clear();
        learned.add(Literals.NONE);
        int unresolved = 0;
        int index = trail.size;
        int clause = conflict;
        int uip;
        do {
            unresolved += resolve(clause);
            do {
                uip = trail.literals[--index];
            } while (!seen[variable(uip)]);
            clause = trail.reasons[variable(uip)];
        } while (--unresolved > 0);
        learned.items[0] = not(uip);
        minimizer.minimize(learned);
        glue = countLevels(learned.items, 1, learned.size);
        if (wide) {
            widen();
        }
        unmarkFrom(0);
        return learned.size == 1 ? 0 : trail.levels[variable(learned.get(1))];
    }

    /** Adds the causes of the learned literals, unless they are too many. */
    private void widen() {
        int before = involved.size;
        int limit = WIDEST * before;
        for (int i = 1; i < learned.size && involved.size <= limit; i++) {
            involveReason(variable(learned.get(i)));
        }
        if (involved.size > limit) {
            unmarkFrom(before);
            involved.size = before;
        }
    }

    private void unmarkFrom(int first) {
        for (int i = first; i < involved.size; i++) {
            seen[involved.get(i)] = false;
        }
    }

    private void involveReason(int variable) {
        int reason = trail.reasons[variable];
        if (reason != Clauses.NONE) {
            for (int i = Clauses.start(reason), end = clauses.end(reason); i < end; i++) {
                int cause = variable(clauses.data[i]);
                if (!seen[cause] && trail.levels[cause] > 0) {
                    seen[cause] = true;
                    involved.add(cause);
                }
            }
        }
    }

    /** Merges a clause into the resolvent. Returns how many literals of the current level that adds. */
    private int resolve(int clause) {
        if (clauses.isLearned(clause)) {
            refresh(clause);
        }
        int[] data = clauses.data;
        int[] levels = trail.levels;
        int added = 0;
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int variable = variable(data[i]);
            // Root literals are false for good, so leaving them out loses nothing.
            if (!seen[variable] && levels[variable] > 0) {
                seen[variable] = true;
                involved.add(variable);
                if (levels[variable] == trail.level) {
                    added++;
                } else {
                    learned.add(data[i]);
                }
            }
        }
        return added;
    }

    /** A learned clause that is used again earns a longer life, and its glue may have fallen. */
    private void refresh(int clause) {
        int known = clauses.glue(clause);
        if (known > Reducer.CORE_GLUE) {
            known = Math.min(known, countLevels(clauses.data, Clauses.start(clause), clauses.end(clause)) - 1);
            clauses.setGlue(clause, known);
        }
        clauses.setLife(clause, Reducer.lifeFor(known));
    }

    private int countLevels(int[] literals, int from, int to) {
        long now = ++stamp;
        int count = 0;
        for (int i = from; i < to; i++) {
            int level = trail.levels[variable(literals[i])];
            count += levelStamps[level] == now ? 0 : 1;
            levelStamps[level] = now;
        }
        return count;
    }
}
