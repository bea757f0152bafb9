package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Exercise;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Example;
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
        Definition<?> definition = Definitions.of(example.substring(0, example.indexOf('(')));
        Example read = definition.read(example);

        assertThat(definition.outside(read.arguments())).isEmpty();
        assertThat(definition.objection(read.arguments(), read.answer())).isEmpty();
        assertThat(definition.run(read.arguments(), Code.in(getClass().getClassLoader(), definition.exercise())))
                .isEmpty();
    }

    @Test
    void everyExerciseHasExamplesThatAreCasesAndCatchNothing() {
        for (Exercise exercise : Specs.exercises().toList()) {
            Definition<?> definition = Definitions.of(exercise);
            assertThat(javadoc(exercise)).as(exercise.name()).hasSizeGreaterThan(1);
            for (String example : javadoc(exercise)) {
                List<Object> arguments = definition.read(example).arguments();
                assertThat(definition.documented(arguments)).as(example).isTrue();
                assertThat(definition.caughtBy(arguments)).as(example).isEmpty();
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
}
