package satlab.suites.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.testing.JavaWriter;
import satlab.testing.Solutions;

/**
 * One example of an exercise's Javadoc.
 *
 * @param text all of it but the comment, with single spaces
 */
record JavadocExample(StageFile file, String text, String comment) {
    private static final Pattern DOCUMENTED = Pattern.compile(
            "<pre>\\{@code\n((?:(?!}</pre>).)*)}</pre>.*?\n    public [^(\n]* (\\w+)\\(", Pattern.DOTALL);
    private static final Pattern CALL = Pattern.compile("((\\w+)\\((.*)\\)) = (.*)");

    static List<JavadocExample> of(Exercise exercise) {
        String source = Solutions.model().text(exercise.file().simpleName()).replaceAll("(?m)^ +\\* ", "");
        return DOCUMENTED
                .matcher(source)
                .results()
                .filter(found -> exercise.methods().contains(found.group(2)))
                .flatMap(found -> found.group(1).replaceAll("\n +", " ").lines())
                .map(line -> (line + "//").replaceAll(" +", " ").split(" ?// ?", -1))
                .map(parts -> new JavadocExample(exercise.file(), parts[0], parts[1]))
                .toList();
    }

    /** Writes the statement that tests it, if it is a plain {@code call = result}. */
    String statement() {
        Matcher call = CALL.matcher(text);
        if (!call.matches() || comment.contains("one right answer")) {
            throw new IllegalArgumentException("it is not a call with one answer");
        }
        Method method = file.api().stream()
                .filter(candidate -> candidate.getName().equals(call.group(2)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it calls no method of " + file.simpleName()));

        String owner = Modifier.isStatic(method.getModifiers()) ? file.simpleName() : "new " + file.simpleName() + "()";
        String java = owner + "." + method.getName() + "(" + new JavaWriter(call.group(3)).arguments(method) + ")";
        String result = JavaWriter.simple(method.getGenericReturnType());
        // The Javadoc shows a result's model, and its history only in a comment.
        boolean model = result.equals("Result");
        List<String> answers =
                comment.startsWith("or ") ? List.of(call.group(4), comment.substring(3)) : List.of(call.group(4));
        return "expect.%s(%s, () -> %s, %s);"
                .formatted(
                        comment.equals("in any order") ? "inAnyOrder" : answers.size() > 1 ? "oneOf" : "answer",
                        quoted(call.group(1)),
                        model ? java + ".interpretation()" : java,
                        answers.stream()
                                .map(answer -> new JavaWriter(answer).only(model ? "Option<TreeSet<Integer>>" : result))
                                .collect(Collectors.joining(", ")));
    }

    static String quoted(String text) {
        return "\"" + text.replace("\"", "\\\"") + "\"";
    }
}
