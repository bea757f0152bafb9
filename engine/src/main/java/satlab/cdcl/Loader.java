package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Trail.FALSE;
import static satlab.cdcl.Trail.TRUE;

/** Copies the caller's clauses into the problem, without repeated literals and without clauses that are always true. */
final class Loader {
    private final IntList input;
    private final Numbering numbering;
    private final Problem problem;
    private final boolean[] present;
    private final IntList clause = new IntList();
    private int position;
    private int shortest = Integer.MAX_VALUE;
    private int longest;

    Loader(IntList input, Numbering numbering, Problem problem) {
        this.input = input;
        this.numbering = numbering;
        this.problem = problem;
        this.present = new boolean[2 * problem.variables];
    }

    /** Loads what is left of the input, unless it is stopped first. */
    void load() {
        if (position == input.size) {
            return;
        }
        while (position < input.size) {
            if (problem.isOver()) {
                return;
            }
            int start = position;
            loadClause();
            shortest = Math.min(shortest, position - start - 1);
            longest = Math.max(longest, position - start - 1);
        }
        problem.tidy();
    }

    /** Returns the size that all the clauses were given in, or 0 if they differ. */
    int uniformSize() {
        return shortest == longest ? longest : 0;
    }

    private void loadClause() {
        byte[] values = problem.trail.values;
        boolean satisfied = false;
        boolean shortened = false;
        clause.clear();
        for (int given = input.get(position++); given != 0; given = input.get(position++)) {
            int literal = numbering.innerLiteral(given);
            if (values[literal] == TRUE || present[not(literal)]) {
                satisfied = true;
            } else if (values[literal] == FALSE || present[literal]) {
                shortened = true;
            } else {
                present[literal] = true;
                clause.add(literal);
            }
        }
        for (int i = 0; i < clause.size; i++) {
            present[clause.get(i)] = false;
        }
        problem.work.ticks += 1 + clause.size;
        if (satisfied) {
            return;
        }
        if (shortened) {
            problem.derive(clause, false);
        } else {
            problem.store(clause, false);
        }
    }
}
