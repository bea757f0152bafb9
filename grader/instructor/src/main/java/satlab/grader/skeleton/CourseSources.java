package satlab.grader.skeleton;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** The course's sources and classes, as they were built into this jar. */
final class CourseSources {
    private static final String FOLDER = "satlab/grader/course/given/";

    private CourseSources() {}

    static String of(StageFile file) {
        return Text.decode(resource(sourcePath(file.className())));
    }

    static String sourcePath(String className) {
        return FOLDER + className.replace('.', '/') + ".java";
    }

    static String classPath(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Names the given types in a stage file's package. */
    static List<String> givenBeside(StageFile file) throws IOException {
        URI source = URI.create(CourseSources.class
                .getResource("/" + sourcePath(file.className()))
                .toString());
        try (FileSystem jar = source.getScheme().equals("jar") ? FileSystems.newFileSystem(source, Map.of()) : null;
                Stream<Path> siblings = Files.list(
                        (jar == null ? Path.of(source) : jar.getPath(sourcePath(file.className()))).getParent())) {
            return siblings.map(path -> path.getFileName().toString())
                    .filter(name -> name.matches("\\w+\\.java"))
                    .map(name -> file.packageName() + "." + name.replace(".java", ""))
                    .filter(name -> Catalogue.file(name).isEmpty())
                    .sorted()
                    .toList();
        }
    }

    static byte[] resource(String path) {
        try (InputStream in = CourseSources.class.getResourceAsStream("/" + path)) {
            if (in == null) {
                throw new BadInput("this build of satlab lacks " + path + "; build it with: mvn -DskipTests package");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
