package satlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;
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
    private static final Pattern PRIVATE = Pattern.compile("\\bprivate\\s[^(){};=]*\\s([a-z]\\w*)\\(");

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
        String className = found.group(1) + "." + name.replace(".java", "");
        return new SourceFile(
                name,
                className,
                Catalogue.file(className).map(own -> completed(own, text)).orElse(text));
    }

    /** Borrows from the model answer each exercise that was added after the solution was written. */
    private static String completed(StageFile file, String text) {
        String model = Solutions.model().text(file.simpleName());
        String completed = text;
        for (Exercise exercise : Catalogue.stage(file.stage()).exercises()) {
            for (String method : exercise.file().equals(file) ? exercise.methods() : List.<String>of()) {
                completed = borrowing(method, model, completed);
            }
        }
        return completed;
    }

    /** Adds a method that a text lacks, with the private methods and the imports that it may need. */
    static String borrowing(String method, String model, String text) {
        if (declaration(method).matcher(JavaText.code(text)).find()) {
            return text;
        }
        String code = JavaText.code(model);
        Matcher header = declaration(method).matcher(code);
        if (!header.find()) {
            throw new IllegalArgumentException("the model answer has no method " + method);
        }
        String borrowed = code.substring(header.start(), JavaText.closingBrace(code, header.end() - 1) + 1);
        StringBuilder added = new StringBuilder(text)
                .insert(
                        text.lastIndexOf('}'),
                        model.substring(header.start(), header.start() + borrowed.length()) + "\n");
        model.lines()
                .filter(line -> line.startsWith("import ") && !text.contains(line.replaceAll(".*\\.", ".")))
                .forEach(line -> added.insert(added.indexOf("\n", added.indexOf("package ")) + 1, line + "\n"));
        String completed = added.toString();
        for (MatchResult helper : PRIVATE.matcher(code).results().toList()) {
            if (Pattern.compile("\\b" + helper.group(1) + "\\b")
                    .matcher(borrowed)
                    .find()) {
                completed = borrowing(helper.group(1), model, completed);
            }
        }
        return completed;
    }

    private static Pattern declaration(String method) {
        return Pattern.compile("\\b(?:public|private)\\s[^(){};=]*\\s" + method + "\\s*\\([^{;]*\\{");
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
