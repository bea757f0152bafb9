package satlab.suites.derived;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Status;
import satlab.suites.contract.Cases;
import satlab.suites.definition.Definitions;
import satlab.testing.Marks;
import satlab.testing.Solutions;

/** The warm-up's exercises have no definitions, so they show what any new one gets. */
class DerivedTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sumOfSquares    | numbers.map(n -> n * n).reduce((a, b) -> a + b)                     | List.empty()
            halfOfFirstEven | numbers.find(n -> n % 2 != 1).map(n -> n / 2)                        | List.of(-1)
            keyOf           | map.find(p -> p._2 == (Integer) value).map(p -> p._1)                | TreeMap.of(0, 20
            sumOfSquares    | numbers.take(20).foldLeft(0, (s, n) -> s + n * n)                    | List.of(0, 0, 0, 0
            hasNeighbours   | numbers.take(1000).exists(n -> numbers.contains(n + 1))              | hasNeighbours({-
            """)
    void aSlipIsCaughtOnASmallestInput(String exercise, String answer, String input) {
        ExerciseResult result = mark(exercise, "return " + answer + ";");

        assertThat(result.status()).isNotEqualTo(Status.PASSED);
        assertThat(result.groups()).anyMatch(group -> !group.passed());
        assertThat(result.failure().orElseThrow().java()
                        + result.failure().orElseThrow().input())
                .contains(input);
    }

    @Test
    void anotherRightSolutionPassesAndAConstantPassesNoGroup() {
        String slow = "return numbers.exists(a -> numbers.toList().exists(b -> b - a == 1));";

        assertThat(mark("hasNeighbours", slow).status()).isEqualTo(Status.PASSED);
        assertThat(mark("hasNeighbours", "return false;").groups()).hasSize(4).noneMatch(GroupResult::passed);
        assertThat(mark("largerThan", "return numbers;").groups()).hasSize(4).noneMatch(GroupResult::passed);
    }

    @Test
    void theRecordGivesTheCasesThatTheModelGives() {
        Exercise exercise = Catalogue.exercise("doubled");
        Derived derived = (Derived) Definitions.of(exercise);
        Recorded record = new Recorded(Recorder.of(exercise).get(Recorded.path(exercise)));
        Cases<Arguments> students = derived.selection(record).addTo(Cases.unwritten());

        for (int group = 1; group < students.batches().size(); group++) {
            Cases.Batch<Arguments> ours = derived.allCases().batches().get(group);
            assertThat(List.ofAll(students.all(students.batches().get(group))).asJava())
                    .isNotEmpty()
                    .isEqualTo(List.ofAll(derived.allCases().all(ours)).asJava());
        }
    }

    private static ExerciseResult mark(String exercise, String body) {
        return Marks.exercise(Marks.of(Solutions.model().body("Warmup." + exercise, body), exercise), exercise);
    }
}
