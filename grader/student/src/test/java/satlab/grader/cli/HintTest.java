package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Plan;
import satlab.tools.course.Run;

class HintTest {
    @Test
    void everyExerciseHasHintsInStepsAndNoneIsCode() {
        assertThat(Run.of("hint", "doubled").out()).contains("It has no hints");
        for (Exercise exercise : Plan.ofStages(1, 1, 2, 3, 4, 5, 6).exercises()) {
            assertThat(exercise.hints()).hasSize(3).noneMatch(hint -> hint.matches(".*(\\w\\(|->|::).*"));
            assertThat(Run.of("hint", exercise.name()).out())
                    .containsIgnoringWhitespaces(exercise.hint())
                    .endsWith("Hint 1 of 3. For the next: ./satlab hint " + exercise.name() + " 2\n");
            assertThat(Run.of("hint", exercise.name(), 9).out())
                    .containsIgnoringWhitespaces(String.join("", exercise.hints()))
                    .endsWith("That is the last.\n");
        }
    }

    @Test
    void onlyTheLastHintNamesTheMethod() {
        assertThat(Run.of("hint", "formulaLiterals", 2).out()).doesNotContain("flatMap");
        assertThat(Run.of("hint", "formulaLiterals", 3).out()).contains("flatMap");
    }

    @Test
    void aHelperHasTheHintsOfItsFirstUser() {
        assertThat(Run.of("hint", "process").out()).startsWith("decide");
    }

    @Test
    void withNoNameItIsForTheExerciseThatIsNext(@TempDir Path checkout) throws IOException {
        Checkouts.write(
                checkout,
                Checkouts.untouched(1, 2, 3, 4, 5, 6).body("Formula.literalVariable", "return Math.abs(literal);"));

        assertThat(Checkouts.run(checkout, "hint", 2).out())
                .startsWith("isPositive (stage 1")
                .contains("Hint 2 of 3");
    }
}
