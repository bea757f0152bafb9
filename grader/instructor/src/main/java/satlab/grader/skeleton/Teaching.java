package satlab.grader.skeleton;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Catalogue;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Rubric;

/** An instructor's checkout, with the two files that make the course their own. */
record Teaching(Path checkout, Rubric rubric, CourseFile course) {
    static final int LARGEST_FILE = 4 << 20;

    private static final String RUBRIC = "rubric.yaml";

    /** Takes what {@code --course} names, or null. */
    static Teaching find(Path course) {
        Path checkout = locate();
        Catalogue.requireAllStages();
        // A jar that was started without the launcher may be older than the rubric.
        Path file = checkout.resolve(RUBRIC);
        boolean built =
                Text.read(file, LARGEST_FILE).equals(Text.decode(CourseSources.resource(StudentsJar.COURSE + RUBRIC)));
        return new Teaching(checkout, built ? Rubric.standard() : Rubric.read(file), CourseFile.find(course, checkout));
    }

    String read(String path) {
        return Text.read(checkout.resolve(path), LARGEST_FILE).replace("\r\n", "\n");
    }

    StageFiles stageFiles(Scope scope) {
        return StageFiles.of(file -> read(file.path()), rubric, scope);
    }

    /** Finds the instructor's checkout: the launcher's, the current folder, or the one that this jar was built in. */
    private static Path locate() {
        Path jar;
        try {
            jar = Path.of(Teaching.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return Stream.concat(
                        Stream.of(Checkout.folder().toAbsolutePath().normalize()),
                        Stream.iterate(jar, Objects::nonNull, Path::getParent))
                .filter(folder -> Files.exists(folder.resolve("students/README.md")))
                .filter(folder -> Files.exists(folder.resolve(RUBRIC)))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("this needs the course's sources; run it in the instructor's checkout"));
    }
}
