package satlab.cdcl;

import static satlab.cdcl.Clauses.HEADER;
import static satlab.cdcl.Clauses.RESUME;
import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Trail.FALSE;
import static satlab.cdcl.Trail.OPEN;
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

    /** Places in the watch list that is being visited. */
    private int[] places = new int[16];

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

    /** Visits the clauses that watch a literal that has become false. */
    private int visit(int falsified) {
        byte[] values = trail.values;
        int[] data = clauses.data;
        int[] list = watches.lists[falsified];
        int count = findUnblocked(list, values);
        int[] places = this.places;
        int conflict = Clauses.NONE;
        int moved = 0;
        int ticks = 1 + (list[0] >> 4);
        for (int i = 0; i < count; i++) {
            int place = places[i];
            int other = list[place];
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
                    places[moved++] = place;
                    continue;
                }
            }
            if (values[other] == OPEN) {
                trail.assign(other, clause);
                ticks++;
            } else if (values[other] == FALSE) {
                conflict = clause;
                break;
            }
        }
        removeMoved(list, moved);
        work.ticks += ticks + moved;
        return conflict;
    }

    /**
     * Puts in {@link #places} the watches whose blocker is not true, and returns how many they are. The others are
     * most, and their clauses stay unread, which saves a cache miss each. Which is which cannot be predicted, so this
     * is a pass of its own, without a branch.
     */
    private int findUnblocked(int[] list, byte[] values) {
        int end = list[0];
        if (places.length < end) {
            places = IntList.grown(places, end);
        }
        int[] found = places;
        int count = 0;
        for (int place = FIRST; place < end; place += 2) {
            found[count] = place;
            count += (values[list[place]] - TRUE) >>> 31;
        }
        return count;
    }

    /** Fills the first {@code moved} of {@link #places}, which ascend, with watches from the end of the list. */
    private void removeMoved(int[] list, int moved) {
        int end = list[0];
        for (int i = moved - 1; i >= 0; i--) {
            end -= 2;
            list[places[i]] = list[end];
            list[places[i] + 1] = list[end + 1];
        }
        list[0] = end;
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
