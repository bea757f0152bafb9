package satlab.cdcl;

import static satlab.cdcl.Clauses.HEADER;
import static satlab.cdcl.Clauses.RESUME;
import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Trail.FALSE;
import static satlab.cdcl.Trail.TRUE;

/**
 * Unit propagation with two watched literals, where most of the time goes. A clause cannot be unit while two of its
 * literals are not false, so it is looked at only when one of a chosen two, its first two, becomes false.
 *
 * <p>Invariant: once propagation ends without a conflict, a clause with a false watched literal has a true literal.
 *
 * <p>A watch is two ints: a blocker, which is some other literal of the clause, and the clause. For a clause of two
 * literals the blocker says everything, so the clause is stored complemented ({@code ~clause}) and never read.
 */
final class Propagator {
    final LiteralLists watches;
    private final Clauses clauses;
    private final Trail trail;
    private final Work work;

    Propagator(int variables, Clauses clauses, Trail trail, Work work) {
        this.watches = new LiteralLists(variables);
        this.clauses = clauses;
        this.trail = trail;
        this.work = work;
    }

    void watch(int clause) {
        int first = clauses.literal(clause, 0);
        int second = clauses.literal(clause, 1);
        int entry = clauses.size(clause) == 2 ? ~clause : clause;
        watches.add(first, second, entry);
        watches.add(second, first, entry);
    }

    /** Watches every clause anew. Binary ones go first: they are the cheapest to follow and the best reasons. */
    void watchAll() {
        watches.clear();
        watchAll(true);
        watchAll(false);
    }

    private void watchAll(boolean binary) {
        for (int clause = 0; clause < clauses.top; clause = clauses.end(clause)) {
            if ((clauses.size(clause) == 2) == binary) {
                watch(clause);
            }
        }
    }

    /** Assigns all that the trail forces. Returns a clause that became false, or {@link Clauses#NONE}. */
    int propagate() {
        int before = trail.propagated;
        int conflict = Clauses.NONE;
        while (conflict == Clauses.NONE && trail.propagated < trail.size) {
            conflict = visit(not(trail.literals[trail.propagated++]));
        }
        work.propagations += trail.propagated - before;
        return conflict;
    }

    /** Visits the clauses that watch a literal that has become false. Watches that move away leave its list. */
    private int visit(int falsified) {
        byte[] values = trail.values;
        int[] data = clauses.data;
        int[] list = watches.lists[falsified];
        int end = list[0];
        int read = FIRST;
        int kept = FIRST;
        int conflict = Clauses.NONE;
        int ticks = 1 + (end >> 4);
        while (read < end) {
            int blocker = list[read];
            int clause = list[read + 1];
            read += 2;
            list[kept] = blocker;
            list[kept + 1] = clause;
            kept += 2;
            // Reading the clause is a likely cache miss. A true blocker shows that there is no need to.
            int value = values[blocker];
            if (value == TRUE) {
                continue;
            }
            int other = blocker;
            if (clause < 0) {
                clause = ~clause;
            } else {
                ticks++;
                // One of the first two is the falsified literal; xor finds the other without a branch.
                other = data[clause + HEADER] ^ data[clause + HEADER + 1] ^ falsified;
                value = values[other];
                list[kept - 2] = other;
                if (value == TRUE) {
                    continue;
                }
                int index = findNotFalse(data, clause, values);
                if (index != 0) {
                    int replacement = data[index];
                    if (values[replacement] == TRUE) {
                        list[kept - 2] = replacement;
                    } else {
                        data[clause + HEADER] = other;
                        data[clause + HEADER + 1] = replacement;
                        data[index] = falsified;
                        watches.add(replacement, other, clause);
                        kept -= 2;
                        ticks++;
                    }
                    continue;
                }
            }
            if (value == FALSE) {
                conflict = clause;
                System.arraycopy(list, read, list, kept, end - read);
                kept += end - read;
                break;
            }
            trail.assign(other, clause);
            ticks++;
        }
        list[0] = kept;
        work.ticks += ticks;
        return conflict;
    }

    /**
     * Returns the index in {@code data} of an unwatched literal that is not false, or 0. The search goes round from
     * where the last one ended: always starting at the front would pass the same false literals again and again.
     */
    private static int findNotFalse(int[] data, int clause, byte[] values) {
        int start = clause + HEADER;
        int end = start + data[clause];
        int resume = start + data[clause + RESUME];
        int index = resume;
        do {
            if (values[data[index]] != FALSE) {
                data[clause + RESUME] = index - start;
                return index;
            }
            if (++index == end) {
                index = start + 2;
            }
        } while (index != resume);
        return 0;
    }
}
