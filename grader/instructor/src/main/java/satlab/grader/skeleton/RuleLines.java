package satlab.grader.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Rule;
import satlab.grader.course.Stage;

/** A stage's rules, in the words of the handout and of the stubs. */
record RuleLines(Rubric rubric, Stage stage) {
    private static final String IN_CLASS = "The rules? [^\\n]* for every exercise here";
    private static final String IN_METHOD = "Rules?: (?:no-|uses )";

    /** Lists the rules that every exercise of the stage must keep. */
    List<String> common() {
        List<Exercise> set = rubric.exercises(stage);
        return List.of(Rule.values()).stream()
                .filter(rule -> !set.isEmpty()
                        && set.stream()
                                .allMatch(
                                        exercise -> rubric.of(exercise).rules().contains(rule)))
                .map(Rule::toString)
                .toList();
    }

    /** Lists an exercise's other rules. {@code code} marks a method's name as code. */
    String further(Exercise exercise, UnaryOperator<String> code) {
        List<String> rules = new ArrayList<>();
        rubric.of(exercise).rules().forEach(rule -> rules.add(rule.toString()));
        rules.removeAll(common());
        rubric.of(exercise).uses().forEach(method -> rules.add("uses " + code.apply(method)));
        return String.join(", ", rules);
    }

    /** Ends a class's Javadoc with the common rules. */
    String inClass(String comments) {
        List<String> rules = common();
        int last = rules.size() - 1;
        String sentence = rules.size() < 2
                ? "The rule " + String.join("", rules)
                        + " holds for every exercise here; {@code stages.md} explains it."
                : "The rules " + String.join(", ", rules.subList(0, last)) + " and " + rules.get(last)
                        + " hold for every exercise here; {@code stages.md} explains them.";
        String plain = without(IN_CLASS, comments);
        return rules.isEmpty() ? plain : Javadoc.append(plain, "", sentence);
    }

    /** Ends a method's Javadoc with its exercise's further rules. */
    String inMethod(String comments, Exercise exercise) {
        String rules = further(exercise, method -> "{@code " + method + "}");
        return rules.isEmpty()
                ? withoutRules(comments)
                : Javadoc.append(withoutRules(comments), "    ", "Rules: " + rules + ".");
    }

    /** A line written by hand could only contradict the rubric. */
    static String withoutRules(String comments) {
        return without(IN_METHOD, comments);
    }

    /** Takes all such lines out of a model answer. */
    static String withoutAny(String source) {
        return without(IN_CLASS, withoutRules(source));
    }

    private static String without(String start, String comments) {
        return comments.replaceAll("(?m)(?:^ *\\* *\\n)?^ *\\* (?:<p>)?" + start + ".*\\n", "");
    }
}
