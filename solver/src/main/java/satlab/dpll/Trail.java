package satlab.dpll;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Stage 5, the exercise {@code trail}: a record of how to undo changes. Whoever changes something pushes the action
 * that changes it back. A new trail is empty, and trails share nothing.
 *
 * <pre>{@code
 * push(a); c = checkpoint(); push(b); push(d); revert(c)   // runs d, then b, and keeps a
 * revert(c)                                                // now runs nothing
 * }</pre>
 *
 * <p>Each method takes amortised constant time, not counting the actions that it runs.
 */
public final class Trail {
    private final Deque<Runnable> undos = new ArrayDeque<>();

    /** Remembers an action, without running it. An action never calls its own trail. */
    public void push(Runnable undo) {
        undos.push(undo);
    }

    /** Returns a number, of your choice, that stands for this moment. */
    public int checkpoint() {
        return undos.size();
    }

    /**
     * Runs and forgets the actions pushed since a checkpoint, newest first. That checkpoint and the earlier ones can be
     * reverted to again; the later ones are never used again.
     */
    public void revert(int checkpoint) {
        while (undos.size() > checkpoint) {
            undos.pop().run();
        }
    }
}
