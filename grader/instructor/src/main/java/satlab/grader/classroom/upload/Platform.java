package satlab.grader.classroom.upload;

import java.util.Locale;
import org.apiguardian.api.API;
import satlab.grader.course.CourseFile;

/** Where an upload came from, as its name shows. */
@API(status = API.Status.MAINTAINED)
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

    /** Returns the one that a course file or a flag names. */
    public static Platform of(CourseFile.Platform named) {
        return valueOf(named.name().toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return title;
    }
}
