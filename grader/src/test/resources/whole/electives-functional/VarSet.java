package satlab.dpll;

import io.vavr.control.Option;

/** A doubly linked ring through the sentinel 0. */
public final class VarSet {
    private record Link(int previous, int next) {}

    private static final Link ABSENT = new Link(-1, -1);

    private final GrowableArray<Link> links = new GrowableArray<>(ABSENT);

    public VarSet() {
        links.set(0, new Link(0, 0));
    }

    public boolean contains(int variable) {
        return links.get(variable) != ABSENT;
    }

    public void add(int variable) {
        if (!contains(variable)) {
            join(variable, links.get(0).next());
            join(0, variable);
        }
    }

    public void remove(int variable) {
        if (contains(variable)) {
            join(links.get(variable).previous(), links.get(variable).next());
            links.set(variable, ABSENT);
        }
    }

    public Option<Integer> pick() {
        return Option.some(links.get(0).next()).filter(v -> v != 0);
    }

    private void join(int a, int b) {
        links.set(a, new Link(links.get(a).previous(), b));
        links.set(b, new Link(a, links.get(b).next()));
    }
}
