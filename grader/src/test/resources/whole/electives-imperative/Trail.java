package satlab.dpll;

import java.util.ArrayDeque;
import java.util.Deque;

public final class Trail {
    private final Deque<Runnable> actions = new ArrayDeque<>();

    public void push(Runnable undo) {
        actions.push(undo);
    }

    public int checkpoint() {
        return actions.size();
    }

    public void revert(int checkpoint) {
        while (actions.size() > checkpoint) {
            actions.pop().run();
        }
    }
}
