package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.NONE;
import static satlab.cdcl.Literals.not;

/**
 * Finds clauses that define a variable as a function of others, as those of a circuit's gate do. To eliminate such a
 * variable it is enough to resolve the defining clauses with the rest: all other resolvents follow from those.
 */
final class Gates {
    private final Problem problem;
    private final Clauses clauses;
    private final Occurrences occurrences;

    /** For each literal {@code a}, one more than the clause {@code (~output | a)}; 0 if there is none. */
    private final int[] implied;

    private final IntList found = new IntList();

    Gates(Problem problem, Occurrences occurrences) {
        this.problem = problem;
        this.clauses = problem.clauses;
        this.occurrences = occurrences;
        this.implied = new int[2 * problem.variables];
    }

    /** Flags the clauses of one definition as {@link Clauses#GATE}, in place of the last. False if there is none. */
    boolean find(int literal) {
        if (findAnd(literal) || findAnd(not(literal))) {
            problem.work.count(Technique.AND_GATE);
        } else if (findChoice(literal)) {
            problem.work.count(Technique.CHOICE_GATE);
        }
        for (int i = 0; i < found.size; i++) {
            clauses.set(found.get(i), Clauses.GATE);
        }
        return found.size > 0;
    }

    /** Must follow each {@link #find}. */
    void forget() {
        while (found.size > 0) {
            clauses.unset(found.pop(), Clauses.GATE);
        }
    }

    /** {@code output = a & b & ...} is {@code (~output | a)}, {@code (~output | b)}, ... and one long clause. */
    private boolean findAnd(int output) {
        noteImplied(output, true);
        int[] list = occurrences.of(output);
        for (int i = FIRST; i < list[0] && found.size == 0; i++) {
            if (completesAnd(list[i], output)) {
                found.add(list[i]);
                for (int j = Clauses.start(list[i]); j < clauses.end(list[i]); j++) {
                    if (clauses.data[j] != output) {
                        found.add(implied[not(clauses.data[j])] - 1);
                    }
                }
            }
        }
        noteImplied(output, false);
        return found.size > 0;
    }

    private void noteImplied(int output, boolean on) {
        int[] list = occurrences.of(not(output));
        problem.work.ticks += list[0];
        for (int i = FIRST; i < list[0]; i++) {
            int clause = list[i];
            if (clauses.size(clause) == 2) {
                implied[clauses.other(clause, not(output))] = on ? clause + 1 : 0;
            }
        }
    }

    private boolean completesAnd(int clause, int output) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            if (clauses.data[i] != output && implied[not(clauses.data[i])] == 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@code output = c ? a : b} is two halves of two clauses each: one says {@code output = a} unless {@code ~c}, the
     * other {@code output = b} unless {@code c}. Exclusive or is the case {@code b = ~a}.
     */
    private boolean findChoice(int output) {
        int[] list = occurrences.of(output);
        for (int i = FIRST; i < list[0]; i++) {
            for (int k = 0; k < 3 && clauses.size(list[i]) == 3; k++) {
                int unless = clauses.literal(list[i], k);
                if (unless != output && addHalf(list[i], output, unless)) {
                    for (int j = i + 1; j < list[0]; j++) {
                        if (addHalf(list[j], output, not(unless))) {
                            return true;
                        }
                    }
                    found.clear();
                }
            }
        }
        return false;
    }

    /** If the clause is {@code (output | unless | ~a)} and {@code (~output | unless | a)} exists, adds both. */
    private boolean addHalf(int clause, int output, int unless) {
        int third = third(clause, output, unless);
        if (third == NONE) {
            return false;
        }
        int[] list = occurrences.of(not(output));
        problem.work.ticks += list[0] >> 1;
        for (int i = FIRST; i < list[0]; i++) {
            if (third(list[i], not(output), unless) == not(third)) {
                found.add(clause);
                found.add(list[i]);
                return true;
            }
        }
        return false;
    }

    /** The clause holds {@code first}. If it has three literals and holds {@code second}, returns the third. */
    private int third(int clause, int first, int second) {
        if (clauses.size(clause) != 3) {
            return NONE;
        }
        int a = clauses.literal(clause, 0);
        int b = clauses.literal(clause, 1);
        int c = clauses.literal(clause, 2);
        return a == second || b == second || c == second ? a ^ b ^ c ^ first ^ second : NONE;
    }
}
