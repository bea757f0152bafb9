package satlab.suites.contract.hidden;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import satlab.solver.Solver;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Problem;
import satlab.suites.contract.SolverChecks;
import satlab.suites.contract.Spec;

class ForecastTest {
    private final Spec<Problem> satisfy = SolverChecks.satisfy(Solver::satisfy);

    @Test
    void thePublicCasesNameLearnedClausesOnlyWhereEveryRightRunAgrees() {
        Cases<Problem> cases = satisfy.cases();
        List<Problem> named = cases.batches().stream()
                .flatMap(batch -> cases.make(batch, UnaryOperator.identity(), new Random(1)).stream())
                .filter(problem -> problem.learned().isPresent())
                .toList();
        assertThat(named)
                .isNotEmpty()
                .allSatisfy(problem -> assertThat(Forecast.of(problem.formula()).map(Forecast::learned))
                        .as("%s", problem)
                        .isEqualTo(problem.learned()));
    }

    @Test
    void theModelAnswerLearnsWhatIsForecast() {
        Draw draw = new Draw(new Random(1));
        int learning = 0;
        int undetermined = 0;
        for (int i = 0; i < 600; i++) {
            Cnf formula = draw.cnf(4 + i % 5, 8 + i % 23, 2, 3);
            Optional<Cnf> learned = Forecast.of(formula).map(Forecast::learned);
            satisfy.run(new Problem(formula, learned));
            learning += learned.filter(clauses -> !clauses.clauses().isEmpty()).isPresent() ? 1 : 0;
            undetermined += learned.isEmpty() ? 1 : 0;
        }
        assertThat(learning).isGreaterThan(100);
        assertThat(undetermined).isPositive();
    }
}
