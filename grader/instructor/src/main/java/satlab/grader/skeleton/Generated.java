package satlab.grader.skeleton;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;

/** What {@code satlab check} asks of this package: the generated parts of a checkout, and a trial of its release. */
@API(status = API.Status.INTERNAL)
public final class Generated {
    private final Teaching teaching;

    /**
     * Finds the instructor's checkout, and reads its rubric and its course file.
     *
     * @param course what {@code --course} names, or null
     */
    public Generated(Path course) {
        this.teaching = Teaching.find(course);
    }

    public Path checkout() {
        return teaching.checkout();
    }

    public Rubric rubric() {
        return teaching.rubric();
    }

    public CourseFile course() {
        return teaching.course();
    }

    /** Reads a file of the checkout, with plain line ends. */
    public String read(String path) {
        return teaching.read(path);
    }

    /** Returns each file that has generated parts, as it should be, by its path. */
    public SortedMap<String, String> files() {
        SortedMap<String, String> files = new TreeMap<>();
        GeneratedParts parts = new GeneratedParts(rubric(), course());
        for (String page : List.of(Export.HANDOUT, "students/README.md")) {
            files.put(page, parts.filled(page, read(page)));
        }
        for (StageFile file : Catalogue.files()) {
            String model = read(file.path());
            files.put(file.path(), RuleLines.withoutAny(model));
            files.put(TestClass.path(file), TestClass.filled(file, read(TestClass.path(file)), model, List.of()));
        }
        return files;
    }

    /** Makes the whole release in memory, which refuses whatever {@code skeleton} would. Returns its stage files. */
    public Map<StageFile, String> release() throws IOException {
        Export export = new Export(teaching, Scope.everything(rubric()));
        export.whole(Map.of());
        return export.stageFiles().released();
    }

    /** Lists the skipped exercises that students get solved, because the course needs them. */
    public List<Exercise> given() {
        List<Exercise> absent = teaching.stageFiles(Scope.everything(rubric())).absent();
        return Catalogue.exercises().stream()
                .filter(exercise -> !rubric().sets(exercise) && !absent.contains(exercise))
                .toList();
    }
}
