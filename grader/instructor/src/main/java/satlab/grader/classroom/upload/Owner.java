package satlab.grader.classroom.upload;

import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Whose an upload is, in the platform's own terms. Files with equal owners are one submission.
 *
 * @param number Moodle's participant or group number, Canvas's or ILIAS's user id, or Brightspace's pair of user and
 *     assignment; empty where there is none
 * @param login empty unless the platform gives it
 */
@API(status = API.Status.MAINTAINED)
public record Owner(Platform platform, String name, String number, String login) {
    private static final Pattern GROUP =
            Pattern.compile("(?isu)(team|[eé]quip[eoa]|echip[aă]|squadra|gro?[eu]pp?[eoa]?|группа|команда)(\\P{L}.*)?");

    public Owner(Platform platform, String name, String number) {
        this(platform, name, number, "");
    }

    /** Tells whether Canvas hides who it is. */
    public boolean isAnonymous() {
        return platform == Platform.CANVAS && number.isEmpty();
    }

    /** Tells whether the name starts as a group's often does. Only a sheet can say for sure. */
    public boolean isNamedLikeAGroup() {
        return GROUP.matcher(name).matches();
    }

    /** Returns the number that the student keeps all term, if the download shows it. Moodle's does not. */
    public String userId() {
        return switch (platform) {
            case CANVAS, ILIAS -> number;
            case BRIGHTSPACE -> number.replaceFirst("-.*", "");
            case PLAIN, MOODLE, BLACKBOARD -> "";
        };
    }
}
