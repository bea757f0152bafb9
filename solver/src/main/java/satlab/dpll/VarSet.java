package satlab.dpll;

import io.vavr.control.Option;

/**
 * Stage 5, the exercise {@code varSet}: a mutable set of variables, which are positive numbers up to 1,000,000 in the
 * tests. A new set is empty, and sets share nothing. Build it from {@link GrowableArray}s.
 *
 * <pre>{@code
 * add(3); add(7); add(3); remove(3)   // contains(3) = false, pick() = Some(7)
 * remove(7); remove(9)                // pick() = None
 * }</pre>
 *
 * <p>Each method takes amortised constant time, however large the set is or has been.
 */
public final class VarSet {
    // The members fill places 1 to size, in no order. A variable that is no member has place 0.
    private final GrowableArray<Integer> members = new GrowableArray<>(0);
    private final GrowableArray<Integer> places = new GrowableArray<>(0);
    private int size;

    /** Tells whether a variable is a member. */
    public boolean contains(int variable) {
        return places.get(variable) != 0;
    }

    /** Makes a variable a member. It may be one already. */
    public void add(int variable) {
        if (!contains(variable)) {
            put(variable, ++size);
        }
    }

    /** Takes a variable out. It need not be a member. */
    public void remove(int variable) {
        if (contains(variable)) {
            put(members.get(size--), places.get(variable));
            places.set(variable, 0);
        }
    }

    /** Returns any one member, which stays in the set, or {@code None} if the set is empty. */
    public Option<Integer> pick() {
        return size == 0 ? Option.none() : Option.some(members.get(size));
    }

    private void put(int variable, int place) {
        members.set(place, variable);
        places.set(variable, place);
    }
}
