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
        clauses.data[clause + RESUME] = 2;
        watches.add(first, second, entry);
        watches.add(second, first, entry);
    }

    /** Watches every clause anew. */
    void watchAll() {
        watches.clear();
        watchFrom(0);
    }

    /** Watches the clauses from {@code first} on. Binary ones go first: they are cheap and make the best reasons. */
    void watchFrom(int first) {
        watchFrom(first, true);
        watchFrom(first, false);
    }

    private void watchFrom(int first, boolean binary) {
        for (int clause = first; clause < clauses.top; clause = clauses.end(clause)) {
            if ((clauses.size(clause) == 2) == binary) {
                watch(clause);
            }
        }
    }

    /** Stops watching the clauses from {@code first} on. It reads only the lists that they are in, once each. */
    void unwatchFrom(int first) {
        boolean[] cleaned = new boolean[watches.lists.length];
        for (int clause = first; clause < clauses.top; clause = clauses.end(clause)) {
            for (int i = 0; i < 2; i++) {
                int literal = clauses.literal(clause, i);
                if (!cleaned[literal]) {
                    cleaned[literal] = true;
                    keepBefore(first, watches.lists[literal]);
                }
            }
        }
    }

    private static void keepBefore(int first, int[] list) {
        int kept = FIRST;
        for (int place = FIRST; place < list[0]; place += 2) {
            int entry = list[place + 1];
            if ((entry < 0 ? ~entry : entry) < first) {
                list[kept++] = list[place];
                list[kept++] = entry;
            }
        }
        list[0] = kept;
    }

    /**
     * Assigns all that the trail forces. Returns a clause that became false, or {@link Clauses#NONE}. Most lists have
     * only a few watches, so this is one method: a call for each list would cost a tenth of the time.
     */
    int propagate() {
        Trail trail = this.trail;
        byte[] values = trail.values;
        int[] data = clauses.data;
        int before = trail.propagated;
        int conflict = Clauses.NONE;
        int ticks = 0;
        while (conflict == Clauses.NONE && trail.propagated < trail.size) {
            int falsified = not(trail.literals[trail.propagated++]);
            int[] list = watches.lists[falsified];
            int end = list[0];
            ticks += 1 + (end >> 4);
            for (int place = FIRST; place < end; place += 2) {
                int other = list[place];
                // Most blockers are true. Their clauses stay unread, which saves a cache miss each.
                if (values[other] == TRUE) {
                    continue;
                }
                int clause = list[place + 1];
                if (clause < 0) {
                    clause = ~clause;
                } else {
                    ticks++;
                    // One of the first two is the falsified literal; xor finds the other without a branch.
                    other = data[clause + HEADER] ^ data[clause + HEADER + 1] ^ falsified;
                    list[place] = other;
                    if (values[other] == TRUE) {
                        continue;
                    }
                    int index = findNotFalse(data, clause, values);
                    if (index != 0) {
                        int replacement = data[index];
                        data[clause + HEADER] = other;
                        data[clause + HEADER + 1] = replacement;
                        data[index] = falsified;
                        watches.add(replacement, other, clause);
                        // The last watch fills the gap, and is visited next.
                        end -= 2;
                        list[place] = list[end];
                        list[place + 1] = list[end + 1];
                        place -= 2;
                        ticks++;
                        continue;
                    }
                }
                if (values[other] == FALSE) {
                    conflict = clause;
                    break;
                }
                trail.assign(other, clause);
                ticks++;
            }
            list[0] = end;
        }
        work.ticks += ticks;
        work.propagations += trail.propagated - before;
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
