package satlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/**
 * A right solution from {@code src/test/resources/whole}, model-written from the handout without sight of the model
 * answer.
 *
 * @param folder its files, loose, as a student would hand them in
 */
public record WholeSolution(Path folder) {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

    /** Lists them by name. */
    public static List<WholeSolution> all() {
        return list(Solutions.ROOT.resolve("grader/src/test/resources/whole")).stream()
                .map(WholeSolution::new)
                .toList();
    }

    public static WholeSolution named(String name) {
        return all().stream()
                .filter(solution -> solution.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no whole solution named " + name));
    }

    public String name() {
        return folder.getFileName().toString();
    }

    public Submission submission() {
        return new Submission(
                name(), list(folder).stream().map(WholeSolution::read).toList(), List.of());
    }

    /** Returns the stages that it has files for. */
    public List<Integer> stages() {
        return Catalogue.files().stream()
                .filter(file -> Files.exists(folder.resolve(file.simpleName() + ".java")))
                .map(StageFile::stage)
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        return name();
    }

    private static SourceFile read(Path file) {
        String text = Solutions.read(file);
        String name = file.getFileName().toString();
        Matcher found = PACKAGE.matcher(text);
        if (!found.find()) {
            throw new IllegalArgumentException(file + " has no package line");
        }
        return new SourceFile(name, found.group(1) + "." + name.replace(".java", ""), text);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
