package satlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/** The model answer as a submission, with edits. Each edit returns a new value, and fails if it does not apply. */
public final class Solutions {
    /** The root of the checkout. Tests run in it or in one of its modules. */
    public static final Path ROOT = Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
            .filter(folder -> Files.exists(folder.resolve("rubric.yaml")))
            .findFirst()
            .orElseThrow();

    private final List<SourceFile> files;

    private Solutions(List<SourceFile> files) {
        this.files = files;
    }

    /** Returns every stage file of the catalogue, as it is in the checkout. */
    public static Solutions model() {
        return new Solutions(Catalogue.files().stream()
                .map(file -> new SourceFile(file.path(), file.className(), read(ROOT.resolve(file.path()))))
                .toList());
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Finds the stage file of a target such as {@code Solver} or {@code Solver.learn}. */
    public static StageFile fileOf(String target) {
        return Catalogue.files().stream()
                .filter(file -> (target + ".").startsWith(file.simpleName() + "."))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no stage file holds " + target));
    }

    /** Gives a method, named like {@code Solver.learn}, another body. */
    public Solutions body(String method, String body) {
        String text = text(method);
        Matcher found = find(method, text);
        return with(method, text.substring(0, found.start(1)) + body.indent(8) + text.substring(found.end(1)));
    }

    /** Replaces the one occurrence of some code in a method's body or, given only a class, in its file. */
    public Solutions replace(String target, String old, String replacement) {
        String text = text(target);
        int from = target.contains(".") ? find(target, text).start(1) : 0;
        int to = target.contains(".") ? find(target, text).end(1) : text.length();
        String part = text.substring(from, to);
        if (!part.contains(old) || part.indexOf(old) != part.lastIndexOf(old)) {
            throw new IllegalArgumentException(target + " does not hold exactly one " + old);
        }
        return with(target, text.substring(0, from) + part.replace(old, replacement) + text.substring(to));
    }

    /** Adds members to the end of a class. Lines that start with {@code import} go to the top of its file. */
    public Solutions add(String className, String members) {
        StringBuilder text = new StringBuilder(text(className));
        for (String line : members.lines().toList()) {
            int at = line.startsWith("import ") ? text.indexOf("\n") + 1 : text.lastIndexOf("}");
            text.insert(at, line.indent(line.startsWith("import ") ? 0 : 4));
        }
        return with(className, text.toString());
    }

    /**
     * Applies edits as YAML gives them. A method's text is its new body, a class's text is members to add, and either
     * may instead have a map from old code to new.
     */
    public Solutions edit(Map<?, ?> edits) {
        Solutions edited = this;
        for (Map.Entry<?, ?> edit : edits.entrySet()) {
            String target = (String) edit.getKey();
            if (edit.getValue() instanceof Map<?, ?> replacements) {
                for (Map.Entry<?, ?> pair : replacements.entrySet()) {
                    edited = edited.replace(target, (String) pair.getKey(), (String) pair.getValue());
                }
            } else {
                String code = (String) edit.getValue();
                edited = target.contains(".") ? edited.body(target, code) : edited.add(target, code);
            }
        }
        return edited;
    }

    /** Returns the text of the file that holds a target. */
    public String text(String target) {
        return files.get(Catalogue.files().indexOf(fileOf(target))).text();
    }

    public Submission submission(String name) {
        return new Submission(name, files, List.of());
    }

    private Solutions with(String target, String text) {
        List<SourceFile> changed = new ArrayList<>(files);
        StageFile file = fileOf(target);
        changed.set(Catalogue.files().indexOf(file), new SourceFile(file.path(), file.className(), text));
        return new Solutions(changed);
    }

    /** Finds the first method of that name by the formatter's layout. Group 1 is the lines of its body. */
    private static Matcher find(String method, String text) {
        String name = method.substring(method.indexOf('.') + 1);
        Matcher found = Pattern.compile("(?ms)^    \\w[^\\n=(]* " + name + "\\([^{;]*\\{\\n(.*?)^    }$")
                .matcher(text);
        if (!found.find()) {
            throw new IllegalArgumentException("there is no method " + method);
        }
        return found;
    }
}
