package satlab.suites.junit;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import satlab.formats.Text;
import satlab.grader.collect.GivenEdits;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** Maven and IDEs compile the given files on disk, but marking uses its own. A test must not pass thanks to an edit. */
final class EditedGivens {
    private EditedGivens() {}

    static void refuse(Class<?> suite) throws IOException {
        Set<String> edited = new TreeSet<>();
        for (StageFile stageFile : Catalogue.files()) {
            for (Path folder : packageOf(stageFile).toList()) {
                addEdited(folder, stageFile.packageName(), edited);
            }
        }
        if (!edited.isEmpty()) {
            throw Explanation.at(
                    suite,
                    "givenFiles",
                    String.join(", ", edited) + " is a given file, and was edited. Marking ignores such edits."
                            + "\nUndo the edit, and put code of your own in a stage file or in a new class.");
        }
    }

    /** Tests start in the checkout or in one of its modules. */
    private static Stream<Path> packageOf(StageFile file) {
        return Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent)
                .map(root -> root.resolve(file.path()).getParent())
                .filter(Files::isDirectory)
                .limit(1);
    }

    private static void addEdited(Path folder, String packageName, Set<String> edited) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.java")) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                String className = packageName + "." + name.substring(0, name.lastIndexOf('.'));
                if (Files.isRegularFile(file) && GivenEdits.isEdit(className, Text.decode(Files.readAllBytes(file)))) {
                    edited.add(name);
                }
            }
        }
    }
}
