package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.NONE;
import static satlab.cdcl.Literals.not;

/**
 * Bounded variable addition, the reverse of elimination. If the formula has {@code (h | T)} for each of m literals h
 * (the heads) and each of n sets of literals T (the tails), a fresh variable x says the same in m + n clauses instead
 * of m * n: {@code (x | h)} and {@code (~x | T)}. "At most one" constraints are full of such grids, and the new
 * variables let the search learn about groups of literals, which makes some proofs far shorter.
 */
final class Factorer {
    private static final int MAX_CLAUSE_SIZE = 2;

    private final Problem problem;
    private final Clauses clauses;
    private final Occurrences occurrences;
    private final boolean[] marked;

    /** For each literal, with how many of the present tails it makes a clause. */
    private final int[] votes;

    /** For each literal, a number from 0 up to 1 that breaks ties. See {@link #rank}. */
    private final double[] ranks;

    private final IntList heads = new IntList();

    /** The tails, each as its clause with the first head. */
    private final IntList tails = new IntList();

    /** Triples: a tail, another head, and the clause that they make. Those of one tail are together. */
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
            if (clauses.size(list[i]) <= MAX_CLAUSE_SIZE) {
                tails.add(list[i]);
                findMatches(list[i], first);
            }
        }
        for (int head = nextHead(); head != NONE; head = nextHead()) {
            heads.add(head);
            keepTailsOf(head);
        }
        return saving(heads.size, tails.size) > 0;
    }

    private static long saving(long heads, long tails) {
        return heads * tails - heads - tails;
    }

    /** Records the clauses that differ from {@code tail} only by having another literal in place of {@code first}. */
    private void findMatches(int tail, int first) {
        int rarest = NONE;
        for (int i = Clauses.start(tail); i < clauses.end(tail); i++) {
            int literal = clauses.data[i];
            if (literal != first) {
                marked[literal] = true;
                if (rarest == NONE || occurrences.count(literal) < occurrences.count(rarest)) {
                    rarest = literal;
                }
            }
        }
        int start = matches.size;
        int[] list = occurrences.of(rarest);
        problem.work.ticks += list[0];
        for (int i = FIRST; i < list[0]; i++) {
            int head = clauses.size(list[i]) == clauses.size(tail) ? onlyUnmarked(list[i]) : NONE;
            if (head == first && list[i] < tail) {
                // An earlier copy of this clause has the matches; sharing them would remove a clause twice.
                forgetVotes(start);
                matches.size = start;
                break;
            }
            if (head != NONE && Literals.variable(head) != Literals.variable(first) && votes[head]++ == 0) {
                matches.add(tail);
                matches.add(head);
                matches.add(list[i]);
            }
        }
        forgetVotes(start);
        for (int i = Clauses.start(tail); i < clauses.end(tail); i++) {
            marked[clauses.data[i]] = false;
        }
    }

    private int onlyUnmarked(int clause) {
        int found = NONE;
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            if (!marked[clauses.data[i]]) {
                if (found != NONE) {
                    return NONE;
                }
                found = clauses.data[i];
            }
        }
        return found;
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

    /** The fresh literal goes first in each new clause, which is where a DRAT checker looks for it. */
    private void replaceGrid(int fresh) {
        problem.work.count(Technique.FACTORING);
        for (int i = 0; i < heads.size; i++) {
            scratch.clear();
            scratch.add(fresh);
            scratch.add(heads.get(i));
            occurrences.derive(scratch);
            marked[heads.get(i)] = true;
        }
        for (int i = 0; i < tails.size; i++) {
            scratch.clear();
            scratch.add(not(fresh));
            for (int j = Clauses.start(tails.get(i)); j < clauses.end(tails.get(i)); j++) {
                if (clauses.data[j] != heads.get(0)) {
                    scratch.add(clauses.data[j]);
                }
            }
            occurrences.derive(scratch);
        }
        for (int i = 0; i < tails.size; i++) {
            occurrences.remove(tails.get(i));
        }
        for (int i = 0; i < matches.size; i += 3) {
            if (marked[matches.get(i + 1)]) {
                occurrences.remove(matches.get(i + 2));
            }
        }
        for (int i = 0; i < heads.size; i++) {
            marked[heads.get(i)] = false;
        }
    }
}
