package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;

/**
 * Uses one clause to drop or shorten others. {@code (a | b)} makes {@code (a | b | c)} needless (subsumption), and
 * turns {@code (~a | b | c)} into their resolvent {@code (b | c)} (strengthening).
 */
final class Subsumer {
    private static final int MAX_OCCURRENCES = 1000;

    private final Problem problem;
    private final Clauses clauses;
    private final Occurrences occurrences;
    private final boolean[] marked;

    Subsumer(Problem problem, Occurrences occurrences) {
        this.problem = problem;
        this.clauses = problem.clauses;
        this.occurrences = occurrences;
        this.marked = new boolean[2 * problem.variables];
    }

    /** Tries each essential clause that has not been tried yet, until the clock reaches {@code limit}. */
    void tryAll(long limit) {
        for (int clause = 0, end = clauses.top; clause < end && problem.mayWork(limit); clause = clauses.end(clause)) {
            if (clauses.isEssential(clause) && !clauses.has(clause, Clauses.SUBSUMED_WITH)) {
                subsumeWith(clause);
            }
        }
        tryAdded(limit);
    }

    /** Tries the clauses that were just added, and those that this adds in turn. */
    void tryAdded(long limit) {
        occurrences.propagate();
        while (occurrences.added.size > 0 && problem.mayWork(limit)) {
            int clause = occurrences.added.pop();
            if (!clauses.isGarbage(clause)) {
                subsumeWith(clause);
            }
        }
    }

    private void subsumeWith(int clause) {
        clauses.set(clause, Clauses.SUBSUMED_WITH);
        // Every victim holds each of the clause's variables, so the rarest one's lists are enough.
        int rarest = clauses.literal(clause, 0);
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = clauses.data[i];
            marked[literal] = true;
            if (frequency(literal) < frequency(rarest)) {
                rarest = literal;
            }
        }
        if (frequency(rarest) <= MAX_OCCURRENCES) {
            scan(clause, rarest);
            scan(clause, not(rarest));
        }
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            marked[clauses.data[i]] = false;
        }
        occurrences.propagate();
    }

    private int frequency(int literal) {
        return occurrences.count(literal) + occurrences.count(not(literal));
    }

    private void scan(int clause, int literal) {
        int signature = clauses.signature(clause);
        int[] list = occurrences.of(literal);
        int end = list[0];
        problem.work.ticks += end;
        for (int i = FIRST; i < end; i++) {
            int other = list[i];
            if ((signature & ~clauses.signature(other)) == 0 && other != clause && !clauses.isGarbage(other)) {
                compare(clauses.size(clause), other);
            }
        }
    }

    private void compare(int markedSize, int other) {
        int shared = 0;
        int opposed = Literals.NONE;
        for (int i = Clauses.start(other), end = clauses.end(other); i < end; i++) {
            int literal = clauses.data[i];
            if (marked[literal]) {
                shared++;
            } else if (marked[not(literal)]) {
                opposed = literal;
            }
        }
        problem.work.ticks += clauses.size(other) >> 2;
        if (shared == markedSize) {
            occurrences.remove(other);
            problem.work.count(Technique.SUBSUMPTION);
        } else if (shared == markedSize - 1 && opposed != Literals.NONE) {
            occurrences.strengthen(other, opposed);
            problem.work.count(Technique.STRENGTHENING);
        }
    }
}
