package satlab.grader.skeleton;

import satlab.grader.course.StageFile;

/** The stage files as students get them. */
public final class Stubs {
    private Stubs() {}

    /** Returns a stage file's text with every exercise a TODO. */
    public static String of(StageFile file) {
        return Stubber.stub(file, CourseSources.of(file)).text();
    }
}
