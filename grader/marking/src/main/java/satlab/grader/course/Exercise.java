package satlab.grader.course;

import java.util.List;

/**
 * One thing that earns points. Its tests are the method of the same name in the file's suite.
 *
 * @param methods the methods that students write for it: usually one, of the same name
 * @param calls for an exercise with no method, the exercises that its tests run; the first is the one that it judges
 */
public record Exercise(String name, StageFile file, List<String> methods, List<String> calls, String hint) {
    public int stage() {
        return file.stage();
    }
}
