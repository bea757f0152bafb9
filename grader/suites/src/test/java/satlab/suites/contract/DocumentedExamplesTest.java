package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.Stream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;
import satlab.testing.Solutions;

/** Runs each {@code call = result} of the Javadoc and the handout of stages 1 to 3 on the model answer. */
class DocumentedExamplesTest {
    static List<String> examples() {
        List<String> examples = new ArrayList<>();
        Specs.exercises().forEach(exercise -> examples.addAll(javadoc(exercise)));
        String handout = Solutions.read(Solutions.ROOT.resolve("stages.md"));
        for (String chapter : handout.split("(?m)^## ", -1)) {
            if (chapter.matches("(?s)Stage [123]:.*")) {
                List<String> found = examples(chapter, "```text\n(.*?)```");
                assertThat(found).isNotEmpty();
                examples.addAll(found);
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsTrue(String example) {
        Method method = Specs.method(Catalogue.exercise(example.substring(0, example.indexOf('('))));
        if (!method.getName().equals("promote")) {
            Example read = Notation.example(method, example);
            Object actual = Specs.invoke(method, read.arguments().toArray());
            assertThat(shown(actual)).isEqualTo(shown(read.answer()));
        }
    }

    @Test
    void everyExerciseHasExamplesAndItsSuiteRunsThem() throws Throwable {
        for (Exercise exercise : Specs.exercises().toList()) {
            List<List<Object>> run = new ArrayList<>();
            Spec<?> spec = Specs.of(exercise, (arguments, model) -> {
                run.add(arguments);
                return model.get();
            });
            spec.tests().get(0).getExecutable().execute();
            assertThat(javadoc(exercise)).as(exercise.name()).hasSizeBetween(2, run.size());
            // The suite passes promote a function of its own.
            for (String example : exercise.name().equals("promote") ? List.<String>of() : javadoc(exercise)) {
                assertThat(run)
                        .as(example)
                        .contains(Notation.example(Specs.method(exercise), example)
                                .arguments());
            }
        }
    }

    private static List<String> javadoc(Exercise exercise) {
        String source = Solutions.model().text(exercise.file().simpleName()).replaceAll("(?m)^ +\\* ", "");
        return examples(source, "<pre>\\{@code\n(.*?)}</pre>").stream()
                .filter(example -> example.startsWith(exercise.name() + "("))
                .toList();
    }

    /** Splits each block into examples. An indented line continues the one before it. */
    private static List<String> examples(String text, String block) {
        return Pattern.compile(block, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map((MatchResult found) -> found.group(1).replaceAll("//.*", ""))
                .flatMap(lines -> lines.replaceAll("\n +", " ").lines())
                .toList();
    }

    private static String shown(Object answer) {
        return Notation.write(
                answer instanceof Stream<?> any ? any.map(Notation::write).sorted() : answer);
    }
}
