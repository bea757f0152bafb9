package satlab.grader.skeleton;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;

/**
 * Brings a stage's test class in line with the Javadoc: a method for each exercise, and a statement for each example.
 * A statement that is named by an example's whole text was written by hand, and stays.
 */
final class TestClass {
    private static final String INDENT = " ".repeat(12);
    private static final Pattern LAMBDA = Pattern.compile("\\bexpect\\s*->\\s*\\{");
    private static final Pattern IMPORTS = Pattern.compile("(?m)(?:^import [^\\n]+\\n+)++");
    private static final List<String> HELPERS =
            List.of("clause", "extended", "formula", "list", "set", "shrunk", "whole");
    private static final List<String> LIBRARY = List.of(
            "io.vavr.Tuple",
            "io.vavr.control.Option",
            "io.vavr.collection.Array",
            "io.vavr.collection.HashMap",
            "io.vavr.collection.HashSet",
            "io.vavr.collection.Stream",
            "io.vavr.collection.TreeMap",
            "io.vavr.collection.TreeSet",
            "io.vavr.collection.Vector",
            "java.util.List",
            "org.junit.jupiter.api.DynamicTest",
            "org.junit.jupiter.api.TestFactory");

    private String text;

    private TestClass(String text) {
        this.text = text;
    }

    static String path(StageFile file) {
        return "grader/suites/src/main/java/" + file.suite().replace('.', '/') + ".java";
    }

    /**
     * Returns the class with its generated parts written afresh. What differs only in its layout is left alone.
     *
     * @param model the stage file's text
     * @param dropped the exercises whose tests are to go
     */
    static String filled(StageFile file, String source, String model, List<Exercise> dropped) {
        TestClass type = new TestClass(source);
        for (Exercise exercise : Catalogue.stage(file.stage()).exercises()) {
            if (exercise.file().equals(file) && dropped.contains(exercise)) {
                type.remove(exercise);
            } else if (exercise.file().equals(file)) {
                type.fill(exercise, Contract.of(exercise, model));
            }
        }
        return type.text.equals(source) ? source : withImports(type.text);
    }

    private void remove(Exercise exercise) {
        method(exercise)
                .ifPresent(found -> text = text.substring(0, found.start()).stripTrailing()
                        + text.substring(closing(found.end() - 1) + 1));
    }

    private void fill(Exercise exercise, Contract contract) {
        if (method(exercise).isEmpty()) {
            String before =
                    text.substring(0, JavaText.code(text).lastIndexOf('}')).stripTrailing();
            text = before + (before.endsWith("{") ? "\n" : "\n\n") + """
                        @TestFactory
                        public List<DynamicTest> NAME() {
                            return exercise("NAME", expect -> {});
                        }
                    }
                    """.replace("NAME", exercise.name());
        }
        MatchResult method = method(exercise).orElseThrow();
        Matcher lambda = LAMBDA.matcher(JavaText.code(text)).region(method.end(), closing(method.end() - 1));
        if (!lambda.find()) {
            return;
        }
        int end = closing(lambda.end() - 1);
        List<String> old = statements(lambda.end(), end);
        List<String> wanted = new ArrayList<>();
        for (Contract.Example example : contract.examples()) {
            old.stream()
                    .filter(statement -> statement.contains(Statements.quoted(example.text())))
                    .findFirst()
                    .or(() -> Statements.of(exercise, example)
                            .map(fresh -> old.stream()
                                    .filter(statement -> squeezed(statement).equals(squeezed(fresh)))
                                    .findFirst()
                                    .orElse(fresh)))
                    .ifPresent(wanted::add);
        }
        if (!wanted.equals(old)) {
            text = text.substring(0, lambda.end())
                    + wanted.stream()
                            .map(statement -> "\n" + INDENT + statement)
                            .collect(Collectors.joining())
                    + (wanted.isEmpty() ? "" : "\n        ")
                    + text.substring(end);
        }
    }

    private Optional<MatchResult> method(Exercise exercise) {
        return Pattern.compile("@Test\\w*\\s[^(){};]*\\s" + Pattern.quote(exercise.name()) + "\\(\\)[^(){};]*\\{")
                .matcher(JavaText.code(text))
                .results()
                .findFirst();
    }

    private List<String> statements(int from, int to) {
        String code = JavaText.code(text);
        List<String> statements = new ArrayList<>();
        int start = from;
        for (int at = from; at < to; at++) {
            if (code.charAt(at) == '{') {
                at = closing(at);
            } else if (code.charAt(at) == ';') {
                statements.add(text.substring(start, at + 1).strip());
                start = at + 1;
            }
        }
        return statements;
    }

    private int closing(int opening) {
        int end = JavaText.closingBrace(JavaText.code(text), opening);
        if (end < 0) {
            throw new BadInput("a test class has a { that is never closed, in line " + JavaText.lineAt(text, opening));
        }
        return end;
    }

    private static String squeezed(String statement) {
        return statement.replaceAll("\\s+", "");
    }

    /** Adds the imports that the generated statements need, and drops those that nothing needs any more. */
    private static String withImports(String source) {
        Matcher block = IMPORTS.matcher(source);
        if (!block.find()) {
            return source;
        }
        String rest = source.substring(block.end());
        String code = JavaText.code(rest);
        List<String> present =
                block.group().lines().filter(line -> !line.isBlank()).toList();
        Set<String> imports = new TreeSet<>(present);
        importable()
                .filter(line -> present.stream().noneMatch(other -> name(other).equals(name(line))))
                .forEach(imports::add);
        imports.removeIf(line -> !line.endsWith("*;")
                && !rest.contains("{@link " + name(line) + "}")
                && !Pattern.compile("(?<![\\w.])" + name(line) + (HELPERS.contains(name(line)) ? "\\(" : "\\b"))
                        .matcher(code)
                        .find());
        String header = Stream.of(true, false)
                .map(statics -> imports.stream()
                        .filter(line -> line.startsWith("import static ") == statics)
                        .map(line -> line + "\n")
                        .collect(Collectors.joining()))
                .filter(lines -> !lines.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
        return source.substring(0, block.start()) + header + rest;
    }

    private static Stream<String> importable() {
        List<String> names = new ArrayList<>(LIBRARY);
        HELPERS.forEach(helper -> names.add("static satlab.suites.junit.Values." + helper));
        try {
            for (StageFile file : Catalogue.files()) {
                names.add(file.className());
                names.addAll(CourseSources.givenBeside(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names.stream().map(name -> "import " + name + ";");
    }

    private static String name(String importLine) {
        return importLine.replaceAll(".*\\.|;", "");
    }
}
