package satlab.suites.contract;

import java.util.List;

/** Two arguments. */
record Both<A extends Input<A>, B extends Input<B>>(A first, B second) implements Input<Both<A, B>> {
    @Override
    public String logic() {
        return first.logic() + "\n" + second.logic();
    }

    @Override
    public String java() {
        return first.java() + ", " + second.java();
    }

    @Override
    public int size() {
        return first.size() + second.size();
    }

    @Override
    public List<Both<A, B>> smaller() {
        return Parts.both(
                Parts.lazily(second.smaller(), less -> new Both<>(first, less)),
                Parts.lazily(first.smaller(), less -> new Both<>(less, second)));
    }

    @Override
    public String toString() {
        return first + ", " + second;
    }
}
