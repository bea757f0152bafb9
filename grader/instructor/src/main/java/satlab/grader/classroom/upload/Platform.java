package satlab.grader.classroom.upload;

/** Where an upload came from, as its name shows. */
public enum Platform {
    PLAIN("plain folders"),
    MOODLE("Moodle"),
    CANVAS("Canvas"),
    BLACKBOARD("Blackboard"),
    BRIGHTSPACE("Brightspace"),
    ILIAS("ILIAS");

    private final String title;

    Platform(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
