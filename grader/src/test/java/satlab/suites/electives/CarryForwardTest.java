package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Rubric;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.testing.Marks;
import satlab.testing.Solutions;

/** A class with instance methods is replaced whole, so each must hold one exercise for a mistake to cost once. */
class CarryForwardTest {
    @Test
    void aCallerKeepsItsPoints() {
        Solutions wrong = Solutions.model()
                .body("SortedLists.intersects", "return false;")
                .body("Trail.revert", "")
                .body("BlocksWorld.decode", "return List.empty();");
        var exercises = Plan.select(List.of(), List.of("intersects", "clauseStore", "solveProp", "shortestPlan"));
        assertThat(Marks.of(wrong.submission("wrong"), new Plan(exercises, Rubric.standard(), 1, false, true))
                        .exercises())
                .filteredOn(ExerciseResult::flawless)
                .map(ExerciseResult::name)
                .containsExactly("clauseStore", "solveProp", "shortestPlan");
    }
}
