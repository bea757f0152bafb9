package satlab.grader.skeleton;

import java.util.Map;
import org.apiguardian.api.API;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;

/** The stage files as students get them. */
@API(status = API.Status.MAINTAINED)
public final class Stubs {
    private static Map<StageFile, String> released;

    private Stubs() {}

    /** Returns a stage file's text with every exercise a TODO. It is empty if the rubric leaves the file out. */
    public static synchronized String of(StageFile file) {
        if (released == null) {
            Rubric rubric = Rubric.standard();
            released = StageFiles.of(CourseSources::of, rubric, Scope.everything(rubric))
                    .released();
        }
        return released.getOrDefault(file, "");
    }
}
