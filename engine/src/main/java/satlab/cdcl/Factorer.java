package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.NONE;
import static satlab.cdcl.Literals.not;

/**
 * Bounded variable addition, the reverse of elimination. If the formula has {@code (h | t)} for each of m literals h
 * (the heads) and each of n literals t (the tails), a fresh variable x says the same in m + n clauses instead of m * n:
 * {@code (x | h)} and {@code (~x | t)}. "At most one" constraints are full of such grids, and the new variables let the
 * search learn about groups of literals, which makes some proofs far shorter.
 */
final class Factorer {
    /** Smaller grids are mostly gates that share inputs, and are better left for elimination to recognise. */
    private static final int MIN_SAVING = 3;

    private final Problem problem;
    private final Clauses clauses;
    private final Occurrences occurrences;
    private final boolean[] marked;

    /** For each literal, with how many of the present tails it makes a clause. */
    private final int[] votes;

    /** For each literal, a number from 0 up to 1 that breaks ties. See {@link #rank}. */
    private final double[] ranks;

    private final IntList heads = new IntList();
    private final IntList tails = new IntList();

    /** Triples: a tail, a head, and the clause that they make. Those of one tail are together. */
    private final IntList matches = new IntList();

    private final IntList scratch = new IntList();

    Factorer(Problem problem, Occurrences occurrences) {
        this.problem = problem;
        this.clauses = problem.clauses;
        this.occurrences = occurrences;
        marked = new boolean[2 * problem.variables];
        votes = new int[2 * problem.variables];
        ranks = new double[2 * problem.variables];
    }

    /** Works on open occurrence lists for about {@code budget} ticks, on the most frequent literals first. */
    void run(long budget) {
        long limit = problem.work.ticks + budget;
        Heap queue = new Heap(2 * problem.variables);
        for (int literal = 0; literal < 2 * problem.variables; literal++) {
            ranks[literal] = rank(literal);
            schedule(queue, literal);
        }
        while (!queue.isEmpty() && problem.hasSpareVariable() && problem.mayWork(limit)) {
            int literal = queue.pop();
            if ((int) queue.scores[literal] != occurrences.count(literal)) {
                schedule(queue, literal);
            } else if (findGrid(literal, limit)) {
                int fresh = Literals.positive(problem.takeSpareVariable());
                replaceGrid(fresh);
                schedule(queue, literal);
                schedule(queue, fresh);
                schedule(queue, not(fresh));
            }
        }
    }

    /**
     * New variables help most if parallel constraints are cut up alike: the same pigeons grouped in every hole. So
     * literals whose complements share their longest clause ("this pigeon is somewhere") get the same rank, however
     * the variables are numbered.
     */
    private double rank(int literal) {
        int[] list = occurrences.of(not(literal));
        int longest = Clauses.NONE;
        for (int i = FIRST; i < list[0]; i++) {
            if (longest == Clauses.NONE || clauses.size(list[i]) > clauses.size(longest)) {
                longest = list[i];
            }
        }
        return longest == Clauses.NONE ? 0 : (clauses.top - longest) / (clauses.top + 1.0);
    }

    private void schedule(Heap queue, int literal) {
        if (occurrences.count(literal) > 2) {
            queue.scores[literal] = occurrences.count(literal) + ranks[literal];
            queue.add(literal);
        }
    }

    /** Greedily adds the head that keeps the most tails, for as long as the saving grows. */
    private boolean findGrid(int first, long limit) {
        heads.clear();
        tails.clear();
        matches.clear();
        heads.add(first);
        int[] list = occurrences.of(first);
        for (int i = FIRST; i < list[0] && problem.mayWork(limit); i++) {
            int tail = partner(list[i], first);
            if (tail != NONE && !marked[tail]) {
                marked[tail] = true;
                tails.add(tail);
                findMatches(tail);
            }
        }
        mark(tails, false);
        for (int head = nextHead(); head != NONE; head = nextHead()) {
            heads.add(head);
            keepTailsOf(head);
        }
        return saving(heads.size, tails.size) >= MIN_SAVING;
    }

    private static long saving(long heads, long tails) {
        return heads * tails - heads - tails;
    }

    /** Records the binary clauses of a tail. Votes serve as marks here, so that a repeated clause counts once. */
    private void findMatches(int tail) {
        int start = matches.size;
        int[] list = occurrences.of(tail);
        problem.work.ticks += list[0];
        for (int i = FIRST; i < list[0]; i++) {
            int head = partner(list[i], tail);
            if (head != NONE && votes[head]++ == 0) {
                matches.add(tail);
                matches.add(head);
                matches.add(list[i]);
            }
        }
        forgetVotes(start);
    }

    private int partner(int clause, int literal) {
        return clauses.size(clause) == 2 ? clauses.other(clause, literal) : NONE;
    }

    private int nextHead() {
        problem.work.ticks += matches.size >> 2;
        for (int i = 0; i < matches.size; i += 3) {
            votes[matches.get(i + 1)]++;
        }
        for (int i = 0; i < heads.size; i++) {
            votes[heads.get(i)] = 0;
        }
        int best = NONE;
        int most = 0;
        for (int i = 0; i < matches.size; i += 3) {
            int head = matches.get(i + 1);
            if (votes[head] > most || (most > 0 && votes[head] == most && ranks[head] > ranks[best])) {
                best = head;
                most = votes[head];
            }
        }
        forgetVotes(0);
        return saving(heads.size + 1, most) > saving(heads.size, tails.size) ? best : NONE;
    }

    private void forgetVotes(int from) {
        for (int i = from; i < matches.size; i += 3) {
            votes[matches.get(i + 1)] = 0;
        }
    }

    private void keepTailsOf(int head) {
        tails.clear();
        int kept = 0;
        int from = 0;
        while (from < matches.size) {
            int to = from;
            boolean fits = false;
            for (; to < matches.size && matches.get(to) == matches.get(from); to += 3) {
                fits |= matches.get(to + 1) == head;
            }
            if (fits) {
                tails.add(matches.get(from));
                System.arraycopy(matches.items, from, matches.items, kept, to - from);
                kept += to - from;
            }
            from = to;
        }
        matches.size = kept;
    }

    private void replaceGrid(int fresh) {
        problem.work.count(Technique.FACTORING);
        deriveWithEach(fresh, heads);
        deriveWithEach(not(fresh), tails);
        mark(heads, true);
        for (int i = 0; i < matches.size; i += 3) {
            if (marked[matches.get(i + 1)]) {
                occurrences.remove(matches.get(i + 2));
            }
        }
        mark(heads, false);
    }

    /** The fresh literal goes first in each clause, which is where a DRAT checker looks for it. */
    private void deriveWithEach(int fresh, IntList literals) {
        for (int i = 0; i < literals.size; i++) {
            scratch.clear();
            scratch.add(fresh);
            scratch.add(literals.get(i));
            occurrences.derive(scratch);
        }
    }

    private void mark(IntList literals, boolean on) {
        for (int i = 0; i < literals.size; i++) {
            marked[literals.get(i)] = on;
        }
    }
}
