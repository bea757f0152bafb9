package satlab.grader.mark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.report.Format;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class CarryForwardTest {
    @ParameterizedTest
    @ValueSource(strings = {"return literal;", "throw new Todo(\"complement\");", "return;"})
    void oneMistakeCostsOnce(String complement) {
        Solutions solution = Solutions.model().body("Formula.complement", complement);
        String[] exercises = {"complement", "isValidFormula", "eliminate", "learn", "satisfy"};

        Report plain = Marks.of(solution, exercises);
        Report carried = carried(solution, exercises);

        assertThat(Marks.losers(plain)).containsExactly(exercises);
        assertThat(Marks.exercise(plain, "learn").blockedBy()).containsExactly("complement");
        assertThat(Marks.losers(carried)).containsExactly("complement");
        assertThat(Marks.exercise(carried, "learn").carried()).containsExactly("complement", "resolve");
        assertThat(Format.TEXT.render(carried, solution.submission("sample"), false))
                .contains("passed, with the model's complement and resolve");
    }

    @Test
    void aCauseOutsideTheMarkedExercisesIsStillNamed() {
        Report report = Marks.of(Solutions.model().body("Formula.complement", "return literal;"), "resolve");

        assertThat(report.exercises().get(0).blockedBy()).containsExactly("complement");
        assertThat(report.next()).contains("--exercise complement");
    }

    @Test
    void stressGetsTheModelsEncodingButNeverItsSolver() {
        Solutions noEncoding = Solutions.model().body("ThreeColoring.encode", "return TreeSet.empty();");
        Solutions noSolver = Solutions.model().body("Solver.satisfy", "throw new satlab.formula.Todo(\"satisfy\");");

        assertThat(Marks.losers(carried(noEncoding, "encode", "stress"))).containsExactly("encode");
        assertThat(carried(noSolver, "satisfy", "stress").score()).isZero();
    }

    @Test
    void exercisesThatOnlyCallEachOtherEarnNothing() {
        Solutions circular = Solutions.model()
                .body("Formula.isPositive", "return !isNegative(literal);")
                .body("Formula.isNegative", "return !isPositive(literal);");

        assertThat(carried(circular, "isPositive", "isNegative").score()).isZero();
    }

    private static Report carried(Solutions solution, String... exercises) {
        return Marks.of(solution.submission("sample"), Marks.plan(true, exercises));
    }
}
