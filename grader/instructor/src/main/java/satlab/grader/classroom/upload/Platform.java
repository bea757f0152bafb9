package satlab.grader.classroom;

/** Where an upload came from, as its name shows. */
enum Platform {
    PLAIN("plain folders"),
    MOODLE("Moodle"),
    CANVAS("Canvas"),
    BLACKBOARD("Blackboard");

    private final String title;

    Platform(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
