package satlab.suites.contract;

import java.util.ArrayList;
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
        List<Both<A, B>> smaller = new ArrayList<>();
        second.smaller().forEach(less -> smaller.add(new Both<>(first, less)));
        first.smaller().forEach(less -> smaller.add(new Both<>(less, second)));
        return smaller;
    }

    @Override
    public String toString() {
        return first + ", " + second;
    }
}
