package satlab.cdcl;

import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Trail.FALSE;
import static satlab.cdcl.Trail.OPEN;
import static satlab.cdcl.Trail.TRUE;

import java.util.function.Predicate;

/**
 * The formula as it stands, shared by the search and the simplifications. Clauses come and go through this class, so
 * the proof misses none.
 *
 * <p>Invariant: the clauses and the root of the trail are satisfiable together exactly if the input is.
 */
final class Problem {
    /** The length of arrays that are indexed by variable. */
    final int variables;

    final Work work = new Work();
    final Clauses clauses;
    final Trail trail;
    final Propagator propagator;
    final Proof proof;
    final Extension extension = new Extension();

    /** Variables that are in no clause because they were simplified away, or are spare. */
    final boolean[] retired;

    /** Set once the empty clause has been derived. */
    boolean refuted;

    private final IntList scratch = new IntList();
    private final long ticksPerPoll;
    private int retiredCount;
    private int nextSpare;
    private int unitsInProof;
    private int unitsSwept;
    private Predicate<Statistics> keepGoing;
    private long nextPoll;
    private boolean stopped;

    /** Spare variables are for clauses that the engine invents; setting them aside lets every array keep its size. */
    Problem(int used, int spare, int capacity, Proof proof, int pace) {
        this.ticksPerPoll = 100L * pace;
        this.variables = used + spare;
        this.clauses = new Clauses(capacity);
        this.trail = new Trail(variables);
        this.propagator = new Propagator(variables, clauses, trail, work);
        this.proof = proof;
        this.retired = new boolean[variables];
        nextSpare = used;
        for (int variable = used; variable < variables; variable++) {
            retire(variable);
        }
    }

    boolean hasSpareVariable() {
        return nextSpare < variables;
    }

    int takeSpareVariable() {
        retired[nextSpare] = false;
        retiredCount--;
        return nextSpare++;
    }

    /** Tells whether a variable still needs a value. */
    boolean isActive(int variable) {
        return !retired[variable] && trail.isOpen(variable);
    }

    void retire(int variable) {
        retired[variable] = true;
        retiredCount++;
    }

    /** Returns how many variables need a value, on top of those on the trail. */
    int unassigned() {
        return variables - retiredCount - trail.size;
    }

    /** Adds a clause that follows from the others. See {@link #store}. */
    int derive(IntList literals, boolean learned) {
        if (literals.size > 0 && !refuted) {
            proof.add(literals);
        }
        return store(literals, learned);
    }

    /**
     * Stores a clause, without watching it, and returns it. An empty clause refutes the problem and a unit goes on the
     * trail, which must be at the root; both return {@link Clauses#NONE}.
     */
    int store(IntList literals, boolean learned) {
        if (literals.size > 1) {
            return clauses.add(literals, learned);
        }
        if (literals.size == 0 || trail.values[literals.get(0)] == FALSE) {
            refute();
        } else if (trail.values[literals.get(0)] == OPEN) {
            trail.assign(literals.get(0), Clauses.NONE);
        }
        return Clauses.NONE;
    }

    /** Swaps a clause for a stronger one, which is returned as by {@link #store}. */
    int replace(int clause, IntList literals) {
        int added = deriveLike(clause, literals);
        remove(clause);
        return added;
    }

    /** Derives a clause that takes over the standing of an older one. */
    int deriveLike(int clause, IntList literals) {
        int added = derive(literals, clauses.isLearned(clause));
        if (added != Clauses.NONE) {
            clauses.setGlue(added, Math.min(clauses.glue(clause), literals.size - 1));
            clauses.setLife(added, clauses.life(clause));
        }
        return added;
    }

    void remove(int clause) {
        if (proof.isOn() && !refuted) {
            // The clause may be why a root literal holds, so the checker is told of that literal first.
            for (int fixed = trail.sizeAt(0); unitsInProof < fixed; unitsInProof++) {
                proof.add(trail.literals, unitsInProof, unitsInProof + 1);
            }
            proof.delete(clauses.data, Clauses.start(clause), clauses.end(clause));
        }
        clauses.markGarbage(clause);
    }

    void refute() {
        if (!refuted) {
            refuted = true;
            proof.add(scratch.items, 0, 0);
        }
    }

    /** Propagates at the root, where a conflict refutes the problem. Returns false if it is refuted. */
    boolean propagateRoot() {
        if (!refuted && propagator.propagate() != Clauses.NONE) {
            refute();
        }
        return !refuted;
    }

    /**
     * At the root: drops garbage, true clauses and false literals, and watches what is left. Afterwards, unless the
     * problem is refuted, no clause mentions a variable that has a value.
     */
    void tidy() {
        do {
            if (unitsSwept < trail.size) {
                unitsSwept = trail.size;
                for (int clause = 0, end = clauses.top; clause < end && !refuted; clause = clauses.end(clause)) {
                    sweep(clause);
                }
            }
            clauses.compact();
            propagator.watchAll();
        } while (propagateRoot() && unitsSwept < trail.size);
    }

    /** At the root: drops garbage. Learned clauses come last, so forgetting some leaves most watches as they are. */
    void collect() {
        int first = clauses.firstGarbage();
        propagator.unwatchFrom(first);
        clauses.compact();
        propagator.watchFrom(first);
    }

    /** Tells whether a clause may mention a variable that has a value at the root. */
    boolean hasNewUnits() {
        return unitsSwept < trail.sizeAt(0);
    }

    private void sweep(int clause) {
        if (clauses.isGarbage(clause)) {
            return;
        }
        int[] data = clauses.data;
        scratch.clear();
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            if (trail.values[data[i]] == TRUE) {
                remove(clause);
                return;
            }
            if (trail.values[not(data[i])] != TRUE) {
                scratch.add(data[i]);
            }
        }
        if (scratch.size < clauses.size(clause)) {
            replace(clause, scratch);
        }
    }

    /** Starts a run that {@code keepGoing}, unless it is null, can stop. */
    void obey(Predicate<Statistics> keepGoing) {
        this.keepGoing = keepGoing;
        stopped = false;
        nextPoll = work.ticks;
    }

    /** Tells whether to stop, because the problem is refuted or the caller says so. Every long loop asks. */
    boolean isOver() {
        if (work.ticks >= nextPoll) {
            nextPoll = work.ticks + ticksPerPoll;
            stopped = stopped || (keepGoing != null && !keepGoing.test(statistics()));
        }
        return stopped || refuted;
    }

    /** Tells whether a step that must end when the clock reaches {@code limit} may go on. */
    boolean mayWork(long limit) {
        return work.ticks < limit && !isOver();
    }

    Statistics statistics() {
        int remaining = variables - retiredCount - trail.sizeAt(0);
        return new Statistics(
                work.conflicts, work.decisions, work.propagations, work.restarts, clauses.learned, remaining);
    }
}
