package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.positive;

/**
 * Bounded variable elimination. A variable's clauses can be replaced by all their resolvents on it, which removes the
 * variable and keeps satisfiability. This is done wherever it hardly adds to the number of clauses. A pure literal is
 * the case with no resolvents.
 */
final class Eliminator {
    private static final int MAX_OCCURRENCES = 100;
    private static final int MAX_RESOLVENT_SIZE = 25;

    /** How many more clauses an elimination may add than it removes. */
    private static final int SLACK = 2;

    /** The ticks that each elimination adds to the budget, so that it goes on where it pays. */
    private static final int REWARD = 2000;

    private final Problem problem;
    private final Clauses clauses;
    private final Occurrences occurrences;
    private final Subsumer subsumer;
    private final Gates gates;

    /** The variables to try, those with the fewest possible resolvents first. */
    private final Heap candidates;

    private boolean tried;
    private final boolean[] marked;

    /** The resolvents so far, each closed by {@link Literals#NONE}. */
    private final IntList resolvents = new IntList();

    private final IntList scratch = new IntList();

    Eliminator(Problem problem, Occurrences occurrences) {
        this.problem = problem;
        this.clauses = problem.clauses;
        this.occurrences = occurrences;
        subsumer = new Subsumer(problem, occurrences);
        gates = new Gates(problem, occurrences);
        candidates = new Heap(problem.variables);
        marked = new boolean[2 * problem.variables];
    }

    /** Works on open occurrence lists for about {@code budget} ticks. */
    void run(long budget) {
        long limit = problem.work.ticks + budget;
        subsumer.tryAll(limit - budget / 2);
        for (int variable = 0; variable < problem.variables; variable++) {
            // A variable whose score is the same most likely has the clauses on which it failed last time.
            if (!tried || candidates.scores[variable] != score(variable)) {
                schedule(variable);
            }
        }
        tried = true;
        while (problem.mayWork(limit)) {
            for (int touched = occurrences.nextTouched(); touched >= 0; touched = occurrences.nextTouched()) {
                schedule(touched);
            }
            if (candidates.isEmpty()) {
                return;
            }
            int variable = candidates.pop();
            if (problem.isActive(variable) && tryToEliminate(positive(variable))) {
                limit += REWARD;
                subsumer.tryAdded(limit);
            }
        }
    }

    private void schedule(int variable) {
        if (problem.isActive(variable)) {
            candidates.scores[variable] = score(variable);
            candidates.add(variable);
            candidates.raised(variable);
            candidates.lowered(variable);
        }
    }

    private double score(int variable) {
        double with = occurrences.count(positive(variable));
        double against = occurrences.count(not(positive(variable)));
        return -(with * against + with + against);
    }

    private boolean tryToEliminate(int pivot) {
        int with = occurrences.count(pivot);
        int against = occurrences.count(not(pivot));
        problem.work.ticks++;
        if (with > 0 && against > 0 && Math.max(with, against) > MAX_OCCURRENCES) {
            return false;
        }
        boolean gate = with > 0 && against > 0 && gates.find(pivot);
        boolean bounded = resolveAll(pivot, gate, with + against + SLACK);
        gates.forget();
        if (bounded) {
            addResolvents();
            retire(pivot);
            retire(not(pivot));
            problem.retire(Literals.variable(pivot));
            problem.work.count(Technique.ELIMINATION);
        }
        return bounded;
    }

    /** Collects the resolvents. Returns false as soon as they are more than {@code room}, or one is too long. */
    private boolean resolveAll(int pivot, boolean gate, int room) {
        resolvents.clear();
        int[] list = occurrences.of(pivot);
        int left = room;
        for (int i = FIRST; i < list[0] && left >= 0; i++) {
            mark(list[i], true);
            left = resolveWith(list[i], pivot, gate, left);
            mark(list[i], false);
        }
        return left >= 0;
    }

    /** Resolves one marked clause with the other side. Returns the room that is left; negative means failure. */
    private int resolveWith(int clause, int pivot, boolean gate, int room) {
        int[] others = occurrences.of(not(pivot));
        problem.work.ticks += others[0];
        int left = room;
        for (int i = FIRST; i < others[0] && left >= 0; i++) {
            if (!gate || clauses.has(clause, Clauses.GATE) != clauses.has(others[i], Clauses.GATE)) {
                int size = resolve(clause, others[i], pivot);
                if (size > 0) {
                    left = size > MAX_RESOLVENT_SIZE ? -1 : left - 1;
                }
            }
        }
        return left;
    }

    /** Appends a resolvent and returns its size, or returns 0 if it would be always true. */
    private int resolve(int markedClause, int other, int pivot) {
        int[] data = clauses.data;
        int start = resolvents.size;
        for (int i = Clauses.start(other), end = clauses.end(other); i < end; i++) {
            if (data[i] != not(pivot) && !marked[data[i]]) {
                if (marked[not(data[i])]) {
                    resolvents.size = start;
                    return 0;
                }
                resolvents.add(data[i]);
            }
        }
        for (int i = Clauses.start(markedClause), end = clauses.end(markedClause); i < end; i++) {
            if (data[i] != pivot) {
                resolvents.add(data[i]);
            }
        }
        int size = resolvents.size - start;
        resolvents.add(Literals.NONE);
        problem.work.ticks += 1 + (size >> 2);
        return size;
    }

    private void mark(int clause, boolean on) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            marked[clauses.data[i]] = on;
        }
    }

    private void addResolvents() {
        for (int i = 0; i < resolvents.size; i++) {
            if (resolvents.get(i) == Literals.NONE) {
                occurrences.derive(scratch);
                scratch.clear();
            } else {
                scratch.add(resolvents.get(i));
            }
        }
    }

    private void retire(int literal) {
        int[] list = occurrences.of(literal);
        for (int i = FIRST; i < list[0]; i++) {
            problem.extension.push(literal, clauses.data, Clauses.start(list[i]), clauses.end(list[i]));
            occurrences.remove(list[i]);
        }
    }
}
