package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.variable;

/**
 * Shortens a learned clause without raising its glue. A literal whose falsity follows from the rest of the clause is
 * dropped (minimising), and the literals of one level are swapped for a single one that implies them all, if there is
 * one (shrinking).
 */
final class Minimizer {
    private static final int MAX_DEPTH = 200;

    // What is known about a variable's value: that the clause's literals imply it, or that they do not.
    private static final byte UNKNOWN = 0;
    private static final byte IMPLIED = 1;
    private static final byte INDEPENDENT = 2;

    private final Clauses clauses;
    private final Trail trail;
    private final Work work;
    private final byte[] marks;
    private final IntList marked = new IntList();

    /** For each level, one more than the trail position of the clause's oldest literal there; 0 if it has none. */
    private final int[] oldest;

    private final boolean[] inBlock;
    private final IntList block = new IntList();
    private final Sorter sorter = new Sorter();
    private final IntList result = new IntList();

    Minimizer(Problem problem) {
        clauses = problem.clauses;
        trail = problem.trail;
        work = problem.work;
        marks = new byte[problem.variables];
        oldest = new int[problem.variables + 1];
        inBlock = new boolean[problem.variables];
    }

    /** Leaves literal 0 alone, and orders the rest from the highest level to the lowest. */
    void minimize(IntList clause) {
        sortNewestFirst(clause);
        result.clear();
        int from = 1;
        while (from < clause.size) {
            int level = levelOf(clause.get(from));
            int to = from + 1;
            while (to < clause.size && levelOf(clause.get(to)) == level) {
                to++;
            }
            shorten(clause, from, to, level);
            from = to;
        }
        reset(clause);
        clause.size = 1;
        clause.addAll(result.items, 0, result.size);
    }

    private void sortNewestFirst(IntList clause) {
        for (int i = 1; i < clause.size; i++) {
            sorter.add(-trail.positions[variable(clause.get(i))], clause.get(i));
        }
        clause.size = 1;
        sorter.drainTo(clause);
        for (int i = 1; i < clause.size; i++) {
            int variable = variable(clause.get(i));
            mark(variable, IMPLIED);
            oldest[trail.levels[variable]] = trail.positions[variable] + 1;
        }
    }

    private void reset(IntList clause) {
        for (int i = 1; i < clause.size; i++) {
            oldest[levelOf(clause.get(i))] = 0;
        }
        while (marked.size > 0) {
            marks[marked.pop()] = UNKNOWN;
        }
    }

    /** Adds to the result what must stay of the literals of one level. The oldest cannot follow from the others. */
    private void shorten(IntList clause, int from, int to, int level) {
        int single = to - from == 1 ? clause.get(from) : shrink(clause, from, to, level);
        if (single != Literals.NONE) {
            result.add(single);
            return;
        }
        for (int i = from; i < to; i++) {
            if (i == to - 1 || !causesAreImplied(variable(clause.get(i)), 0)) {
                result.add(clause.get(i));
            }
        }
    }

    /** Looks for the UIP of one level, as the analyzer does, but gives up if that would need a new lower literal. */
    private int shrink(IntList clause, int from, int to, int level) {
        for (int i = from; i < to; i++) {
            addToBlock(variable(clause.get(i)));
        }
        int index = trail.positions[variable(clause.get(from))];
        int resolved = 0;
        int found = Literals.NONE;
        while (true) {
            int literal = trail.literals[index--];
            if (inBlock[variable(literal)]) {
                if (++resolved == block.size) {
                    found = not(literal);
                    work.count(Technique.SHRINKING);
                    break;
                }
                if (!resolveInBlock(variable(literal), level)) {
                    break;
                }
            }
        }
        while (block.size > 0) {
            inBlock[block.pop()] = false;
        }
        return found;
    }

    private boolean resolveInBlock(int variable, int level) {
        int reason = trail.reasons[variable];
        for (int i = Clauses.start(reason), end = clauses.end(reason); i < end; i++) {
            int cause = variable(clauses.data[i]);
            if (trail.levels[cause] != level) {
                if (!isImplied(cause, 0)) {
                    return false;
                }
            } else if (!inBlock[cause]) {
                addToBlock(cause);
            }
        }
        return true;
    }

    private void addToBlock(int variable) {
        inBlock[variable] = true;
        block.add(variable);
    }

    private boolean isImplied(int variable, int depth) {
        if (marks[variable] != UNKNOWN) {
            return marks[variable] == IMPLIED;
        }
        int level = trail.levels[variable];
        if (level == 0) {
            return true;
        }
        // Only an older literal of the same level can imply it, since each reason has one of that level.
        if (oldest[level] == 0 || trail.positions[variable] < oldest[level] || depth > MAX_DEPTH) {
            return false;
        }
        boolean implied = causesAreImplied(variable, depth + 1);
        mark(variable, implied ? IMPLIED : INDEPENDENT);
        return implied;
    }

    private boolean causesAreImplied(int variable, int depth) {
        int reason = trail.reasons[variable];
        for (int i = Clauses.start(reason), end = clauses.end(reason); i < end; i++) {
            int cause = variable(clauses.data[i]);
            if (cause != variable && !isImplied(cause, depth)) {
                return false;
            }
        }
        return true;
    }

    private void mark(int variable, byte mark) {
        marks[variable] = mark;
        marked.add(variable);
    }

    private int levelOf(int literal) {
        return trail.levels[variable(literal)];
    }
}
