package satlab.dpll;

import io.vavr.collection.List;

public final class Trail {
    private List<Runnable> actions = List.empty();

    public void push(Runnable undo) {
        actions = actions.prepend(undo);
    }

    public int checkpoint() {
        return actions.length();
    }

    public void revert(int checkpoint) {
        for (; actions.length() > checkpoint; actions = actions.tail()) {
            actions.head().run();
        }
    }
}
