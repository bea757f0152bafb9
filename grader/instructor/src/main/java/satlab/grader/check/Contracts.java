package satlab.grader.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.grader.course.Stage;
import satlab.grader.skeleton.Examples;
import satlab.grader.skeleton.Generated;
import satlab.grader.source.JavaText;
import satlab.suites.definition.Definitions;
import satlab.suites.derived.Derived;

/** Checks what students are told: that each exercise has examples, and that those here and in the handout are true. */
final class Contracts {
    private static final String HANDOUT = "stages.md";
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```text\\n(.*?)^```$");

    private final Generated course;
    private final Findings findings;

    Contracts(Generated course, Findings findings) {
        this.course = course;
        this.findings = findings;
    }

    /** Throws {@link BadInput} if the exercise cannot be marked at all. */
    void check(Exercise exercise) {
        String path = exercise.file().path();
        Contract contract = Contract.of(exercise, course.read(path));
        if (Definitions.of(exercise) instanceof Derived derived) {
            List<String> parameters = derived.describe();
            if (exercise.stage() > 0) {
                findings.tell("note: " + exercise.name() + " has its cases from its parameters: "
                        + String.join("; ", parameters));
            }
            if (contract.examples().isEmpty()) {
                findings.add(
                        path,
                        contract.line(),
                        exercise.name() + " has no example; put some in its Javadoc, between"
                                + " <pre>{@code and }</pre>, each like " + exercise.name() + "(...)  =  answer");
            }
        }
        for (Contract.Example example : contract.examples()) {
            Optional<String> untruth = Examples.untruth(exercise, example);
            if (!(Definitions.of(exercise) instanceof Derived) && !Examples.isPlain(exercise, example)) {
                untruth = byItsTest(exercise, example);
            }
            untruth.ifPresent(why -> findings.add(path, example.line(), why));
        }
    }

    /** Judges the calls in the handout's text blocks. Other lines there are drawings and traces. */
    void checkHandout(List<Exercise> exercises) {
        String handout = course.read(HANDOUT);
        Matcher block = BLOCK.matcher(handout);
        while (block.find()) {
            for (Contract.Example example :
                    Contract.examples(block.group(1), JavaText.lineAt(handout, block.start(1)))) {
                exercises.stream()
                        .filter(exercise -> example.text().startsWith(exercise.name() + "("))
                        .filter(exercise -> Examples.isPlain(exercise, example))
                        .flatMap(exercise -> Examples.untruth(exercise, example).stream())
                        .forEach(why -> findings.add(HANDOUT, example.line(), why));
            }
        }
    }

    /** Points for examples are earned by catching mistakes, so there must be some. */
    void checkExamplePoints(List<Exercise> exercises) {
        for (Stage stage : Catalogue.stages()) {
            if (course.rubric().sets(stage.examples())
                    && exercises.stream()
                            .filter(exercise -> exercise.stage() == stage.number())
                            .allMatch(exercise ->
                                    Definitions.of(exercise).allMistakes().isEmpty())) {
                findings.add(
                        "rubric.yaml",
                        0,
                        "stage " + stage.number() + " gives points for examples, but has no named"
                                + " mistake for them to catch; take its line \"examples\" out");
            }
        }
    }

    /** Runs the statement that the test class has for an example which is no plain call. */
    private static Optional<String> byItsTest(Exercise exercise, Contract.Example example) {
        Optional<String> call = example.call().map(parts -> parts.method() + "(" + parts.arguments() + ")");
        Optional<DynamicTest> test = tests(exercise).stream()
                .filter(one ->
                        one.getDisplayName().equals(example.text()) || call.equals(Optional.of(one.getDisplayName())))
                .findFirst();
        if (test.isEmpty()) {
            return Optional.of("nothing tests this example; write it as a plain call with its answer, or give "
                    + exercise.file().suite() + " an expect statement that is named by its whole text");
        }
        try {
            test.get().getExecutable().execute();
            return Optional.empty();
        } catch (Throwable failed) {
            return Optional.of("this example's test in " + exercise.file().suite()
                    + " fails; correct the example and its test, or the model answer");
        }
    }

    private static List<DynamicTest> tests(Exercise exercise) {
        try {
            Class<?> suite = Class.forName(exercise.file().suite());
            Object made = suite.getMethod(exercise.name())
                    .invoke(suite.getConstructor().newInstance());
            return ((List<?>) (made instanceof Supplier<?> all ? all.get() : made))
                    .stream().map(DynamicTest.class::cast).toList();
        } catch (ReflectiveOperationException none) {
            return List.of();
        }
    }
}
