package satlab.tools.course;

import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;

/** A students' version may hold only some of the stages. The classes of the others cannot be loaded there. */
@API(status = API.Status.MAINTAINED)
public final class Released {
    private Released() {}

    /** Tells whether a stage is in this version. */
    public static boolean has(int stage) {
        return Catalogue.stages().stream().anyMatch(released -> released.number() == stage);
    }

    /** Refuses {@code what}, a command or an option, if the stage that it runs is not in this version. */
    public static void require(int stage, String what) {
        if (!has(stage)) {
            throw new BadInput(what + " runs your code for stage " + stage + ", which has not been released yet");
        }
    }
}
