package satlab.suites.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.verdict.GroupRun;
import satlab.testing.Solutions;

/**
 * Examples are written in the Javadoc, and groups in the checks. The test classes that students read are filled in
 * from both, by running this with {@code -Dsatlab.rewrite=true}.
 */
class WrittenOnceTest {
    private static final Pattern STATEMENT =
            Pattern.compile("(?ms)^ {12}expect\\..*?\\);$(?=\n {12}expect\\.|\\s*\\z)");

    static List<StageFile> files() {
        return Catalogue.files();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aTestClassShowsEveryExampleAndGroup(StageFile file) throws IOException, ReflectiveOperationException {
        Path path = Solutions.ROOT.resolve(
                "grader/suites/src/main/java/" + file.suite().replace('.', '/') + ".java");
        String source = Files.readString(path);
        String wanted = source;
        for (Exercise exercise : Catalogue.stage(file.stage()).exercises()) {
            wanted = exercise.file().equals(file) ? filledIn(wanted, exercise) : wanted;
        }
        if (Boolean.getBoolean("satlab.rewrite")) {
            Files.writeString(path, wanted);
            source = wanted;
        }
        assertThat(source)
                .as("run this test with -Dsatlab.rewrite=true, add any missing imports, and format")
                .isEqualToIgnoringWhitespace(wanted);
    }

    private static String filledIn(String source, Exercise exercise) throws ReflectiveOperationException {
        Matcher method = Pattern.compile(
                        "(?s)> " + exercise.name() + "\\(\\) \\{\n {8}Examples examples = expect -> \\{"
                                + "(?:|(.*?)\n {8})};\n.*?\n {8}return examples\\.then\\(\\s*groups(.*?)\\);\n    }")
                .matcher(source);
        assertThat(method.find())
                .as("the test of %s is laid out like the others", exercise.name())
                .isTrue();
        String old = method.group(1) == null ? "" : method.group(1);
        String examples = JavadocExample.of(exercise).stream()
                .map(example -> "\n" + statement(example, old))
                .collect(Collectors.joining());
        int opening = source.indexOf("expect -> {", method.start()) + "expect -> {".length();
        return source.substring(0, opening)
                + examples
                + (method.group(1) == null && !examples.isEmpty() ? "\n        " : "")
                + source.substring(opening + old.length(), method.start(2))
                + groups(exercise)
                + source.substring(method.end(2));
    }

    /** An example with state, or with many right answers, has its own statement, named by its whole text. */
    private static String statement(JavadocExample example, String old) {
        String name = JavadocExample.quoted(example.text());
        return STATEMENT
                .matcher(old)
                .results()
                .map(MatchResult::group)
                .filter(statement -> statement.contains(name))
                .findFirst()
                .orElseGet(() -> {
                    try {
                        return " ".repeat(12) + example.statement();
                    } catch (IllegalArgumentException e) {
                        throw new AssertionError("write a statement named " + name + ", since " + e.getMessage(), e);
                    }
                });
    }

    private static String groups(Exercise exercise) throws ReflectiveOperationException {
        Class<?> suite = Class.forName(exercise.file().suite());
        List<?> tests = (List<?>)
                suite.getMethod(exercise.name()).invoke(suite.getConstructor().newInstance());
        return tests.stream()
                .map(test -> ", " + JavadocExample.quoted(((GroupRun) ((DynamicTest) test).getExecutable()).name()))
                .collect(Collectors.joining());
    }
}
