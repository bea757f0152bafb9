package satlab.formula;

/** Thrown by an exercise that has not been written yet. */
public final class Todo extends UnsupportedOperationException {
    private static final long serialVersionUID = 1L;

    private final String exercise;

    public Todo(String exercise) {
        super("TODO: " + exercise + " is not written yet");
        this.exercise = exercise;
    }

    /** Returns the name of the method that is still to do. */
    public String exercise() {
        return exercise;
    }
}
