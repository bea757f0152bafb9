package satlab.grader.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.questions.Question.Line;
import satlab.grader.questions.Question.Part;
import satlab.grader.questions.Question.Role;
import satlab.grader.source.SourceFile;
import satlab.testing.JavaWriter;

/**
 * Checks a question's answers from its printed words alone, as an examiner with an IDE would: it edits the student's
 * file, compiles it with javac, and runs it. It shares no code with what made the question.
 */
record Examiner(List<SourceFile> files, Path scratch) {
    private static final String ASKED = """
            package asked;
            import static satlab.suites.junit.Values.*;
            import io.vavr.collection.*;
            import io.vavr.control.*;
            import satlab.extended.*;
            import satlab.formula.*;
            import satlab.logic.*;
            import satlab.problems.*;
            import satlab.solver.*;
            public class Asked {
                static final java.util.List<Object> SEEN = new java.util.ArrayList<>();
                public static <T> T see(T value) { SEEN.add(value); return value; }
                public static java.util.List<Object> run() { %s }
            }
            """;
    private static final Pattern VALUE = Pattern.compile("What is `([^`]+)` on line (\\d+).*");
    private static final Pattern TURN =
            Pattern.compile("What is `(\\w+)` when `([^`]+)` on line (\\d+) is first (\\w+)\\?");
    private static final Pattern QUOTED = Pattern.compile("`([^`]*)`");

    void check(Question question) throws IOException, ReflectiveOperationException {
        for (Line line : question.code()) {
            if (line.role() != Role.ADDED) {
                assertThat(file(line.file()).text().lines().toList().get(line.number() - 1))
                        .contains(line.text().strip());
            }
        }
        switch (question.kind()) {
            case PREDICT -> predict(question);
            case BREAK -> breaks(question);
            default -> trace(question);
        }
    }

    private void predict(Question question) throws IOException, ReflectiveOperationException {
        String call = call(question, quoted(question.setting()).get(0).replaceFirst("^\\w+\\((.*)\\)$", "$1"));
        Part whole = question.parts().get(question.parts().size() - 1);
        String type = JavaWriter.simple(method(question).getGenericReturnType());
        String ask = whole.ask();
        if (ask.contains("actions")) {
            same(call + ".reverse().tail().map(Step::action)", whole, "List<Action>");
        } else if (ask.contains("first three")) {
            same(call + ".take(3).toList()", whole, type);
        } else if (ask.contains("Which step")) {
            same(call + ".head()", whole, "Step");
        } else if (ask.contains("hold the literal")) {
            same(call + ".filter(c -> c.contains(" + ask.replaceAll("[^-\\d]", "") + "))", whole, type);
        } else {
            same(call, whole, type);
        }
        if (question.parts().size() > 1) {
            onTheWay(
                    question,
                    "String.valueOf(" + call + (type.startsWith("Stream") ? ".toList()" : "") + "); return SEEN;");
        }
    }

    /** Prints the variable or the expression where it stands, and looks for the stated value. */
    private void onTheWay(Question question, String body) throws IOException, ReflectiveOperationException {
        Part part = question.parts().get(0);
        Matcher turn = TURN.matcher(part.ask());
        Matcher value = VALUE.matcher(part.ask());
        boolean turning = turn.matches();
        assertThat(turning || value.matches()).as(part.ask()).isTrue();
        String what = turning ? turn.group(2) : value.group(1);
        int number = Integer.parseInt(turning ? turn.group(3) : value.group(2));
        Line line = question.code().stream()
                .filter(one -> one.number() == number)
                // Two files of the excerpt can have a line of that number.
                .max(Comparator.comparing(one -> one.text().contains(what)))
                .orElseThrow();
        String seen =
                turning ? "asked.Asked.see(io.vavr.Tuple.of($0, " + turn.group(1) + "))._1" : "asked.Asked.see($0)";
        List<Object> values = run(
                edited(
                        line,
                        rest -> what.matches("\\w+")
                                ? afterDeclaration(rest, seen.replace("$0", what))
                                : rest.replaceFirst(looseSpaces(what), seen)),
                body);
        if (turning) {
            String first = values.stream()
                    .map(Object::toString)
                    .filter(one -> one.startsWith("(" + turn.group(4)))
                    .findFirst()
                    .orElseThrow();
            assertThat(numbers(first)).as(part.ask()).isEqualTo(numbers(part.answer()));
        } else {
            assertThat(values)
                    .as(part.ask())
                    .map(one -> numbers(
                            one instanceof io.vavr.collection.Seq<?> all
                                    ? all.toList().toString()
                                    : one.toString()))
                    .contains(numbers(part.answer()));
        }
    }

    private void breaks(Question question) throws IOException, ReflectiveOperationException {
        Part part = question.parts().get(0);
        String call = call(question, part.answer());
        String type = JavaWriter.simple(method(question).getGenericReturnType());
        List<String> outcomes = quoted(part.remarks().get(0));
        Line removed = question.code().stream()
                .filter(line -> line.role() == Role.REMOVED)
                .findFirst()
                .orElseThrow();
        String added = question.code().stream()
                .filter(line -> line.role() == Role.ADDED)
                .map(Line::text)
                .findFirst()
                .orElse("");
        List<SourceFile> changed = edited(removed, rest -> added + rest.substring(rest.indexOf('\n')));

        assertThat(outcomes).doesNotHaveDuplicates();
        same(files, call, new JavaWriter(outcomes.get(1)).only(type));
        if (part.remarks().get(0).contains("changed code throws")) {
            assertThat(run(
                            changed,
                            "try { " + call
                                    + "; } catch (RuntimeException e) {"
                                    + " SEEN.add(e.getClass().getSimpleName()); } return SEEN;"))
                    .containsExactly(outcomes.get(0));
        } else {
            same(changed, call, new JavaWriter(outcomes.get(0)).only(type));
        }
    }

    private void trace(Question question) throws IOException, ReflectiveOperationException {
        List<String> given = quoted(question.setting());
        String body = """
                List<Action> old = List.<Action>ofAll(%s);
                TreeMap<Clause, Clause> left = %s;
                List<Step> stuck = ExtendedFormula.processUnitClauses(old.map(action -> new Step(action, left)));
                Clause learned = Solver.learn(stuck.head().formula().get(clause()).get(), stuck.map(Step::action));
                Action kept = ExtendedFormula.backtrackToUnitClause(learned, stuck).head().action();
                return java.util.List.of(
                        List.of(stuck.reverse().drop(old.size()).map(Step::action), learned, kept),
                        List.of(%s, %s, %s));
                """.formatted(
                        new JavaWriter(given.get(0)).only("List<Action>"),
                        new JavaWriter(given.get(1)).only("TreeMap<Clause, Clause>"),
                        new JavaWriter(question.parts().get(0).answer()).only("List<Action>"),
                        new JavaWriter(question.parts().get(1).answer()).only("Clause"),
                        new JavaWriter(question.parts().get(2).answer()).only("Action"));
        List<Object> both = run(files, body);
        assertThat(both.get(0)).isEqualTo(both.get(1));
    }

    private void same(String java, Part part, String type) throws IOException, ReflectiveOperationException {
        assertThat(part.answer()).isNotIn("{}", "[]", "None");
        same(files, java, new JavaWriter(part.answer()).only(type));
    }

    private void same(List<SourceFile> sources, String java, String stated)
            throws IOException, ReflectiveOperationException {
        List<Object> both = run(sources, "return java.util.List.<Object>of(" + java + ", " + stated + ");");
        assertThat(both.get(0)).as(java).isEqualTo(both.get(1));
    }

    private static String afterDeclaration(String rest, String statement) {
        int depth = 0;
        int at = 0;
        for (; depth > 0 || rest.charAt(at) != ';'; at++) {
            depth += rest.charAt(at) == '{' ? 1 : rest.charAt(at) == '}' ? -1 : 0;
        }
        return rest.substring(0, at + 1) + " { Object seen = " + statement + "; }" + rest.substring(at + 1);
    }

    private static String looseSpaces(String code) {
        return String.join(
                "\\s*",
                code.replace(" ", "")
                        .chars()
                        .mapToObj(c -> Pattern.quote(Character.toString(c)))
                        .toList());
    }

    /** The handout writes a clause once if it is its own original, so repeats are left out. */
    private static List<String> numbers(String text) {
        return Pattern.compile("-?\\d+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private static List<String> quoted(String text) {
        return QUOTED.matcher(text).results().map(found -> found.group(1)).toList();
    }

    private static Method method(Question question) {
        return Catalogue.exercise(question.exercise()).file().api().stream()
                .filter(method -> method.getName().equals(question.exercise()))
                .findFirst()
                .orElseThrow();
    }

    private static String call(Question question, String arguments) {
        StageFile file = Catalogue.exercise(question.exercise()).file();
        Method method = method(question);
        return (Modifier.isStatic(method.getModifiers()) ? file.simpleName() : "new " + file.simpleName() + "()") + "."
                + method.getName() + "(" + new JavaWriter(arguments).arguments(method) + ")";
    }

    private SourceFile file(String name) {
        return files.stream()
                .filter(file -> file.fileName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Changes a file's text from the start of a line on. */
    private List<SourceFile> edited(Line line, UnaryOperator<String> change) {
        SourceFile old = file(line.file());
        int at = old.text()
                .lines()
                .limit(line.number() - 1)
                .mapToInt(text -> text.length() + 1)
                .sum();
        String text = old.text().substring(0, at) + change.apply(old.text().substring(at));
        return files.stream()
                .map(file -> file.equals(old) ? new SourceFile(file.path(), file.className(), text) : file)
                .toList();
    }

    private List<Object> run(List<SourceFile> sources, String body) throws IOException, ReflectiveOperationException {
        Path folder = Files.createTempDirectory(scratch, "run");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        for (SourceFile source : sources) {
            arguments.add(Files.writeString(folder.resolve(source.fileName()), source.text())
                    .toString());
        }
        arguments.add(Files.writeString(folder.resolve("Asked.java"), ASKED.formatted(body))
                .toString());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)))
                .as("%s", errors)
                .isZero();
        try (URLClassLoader loader = new OwnFirst(folder.toUri().toURL())) {
            return List.copyOf(
                    (List<?>) loader.loadClass("asked.Asked").getMethod("run").invoke(null));
        } catch (InvocationTargetException e) {
            throw new AssertionError(body, e.getCause());
        }
    }

    /** Prefers the student's classes to the model answer's. */
    private static final class OwnFirst extends URLClassLoader {
        OwnFirst(URL folder) {
            super(new URL[] {folder}, Examiner.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            return findResource(name.replace('.', '/') + ".class") == null
                    ? super.loadClass(name, resolve)
                    : findClass(name);
        }
    }
}
