package satlab.dpll;

import io.vavr.control.Option;

public final class VarSet {
    private final GrowableArray<Integer> members = new GrowableArray<>(0);
    private final GrowableArray<Integer> index = new GrowableArray<>(-1);
    private int size;

    public boolean contains(int variable) {
        return index.get(variable) >= 0;
    }

    public void add(int variable) {
        if (!contains(variable)) {
            members.set(size, variable);
            index.set(variable, size++);
        }
    }

    public void remove(int variable) {
        int at = index.get(variable);
        if (at >= 0) {
            int moved = members.get(--size);
            members.set(at, moved);
            index.set(moved, at);
            index.set(variable, -1);
        }
    }

    public Option<Integer> pick() {
        return size == 0 ? Option.none() : Option.some(members.get(0));
    }
}
