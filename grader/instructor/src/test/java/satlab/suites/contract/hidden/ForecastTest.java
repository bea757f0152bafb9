package satlab.suites.contract.hidden;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import satlab.extended.Action;
import satlab.extended.ExtendedFormula;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.solver.Result;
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
    void everyChoiceOfOriginalsPassesAndLearnsWhatIsForecast() {
        Random choices = new Random(2);
        Spec<Problem> capricious = SolverChecks.satisfy(formula -> satisfyAtRandom(formula, choices));
        Draw draw = new Draw(new Random(1));
        int learning = 0;
        int undetermined = 0;
        for (int i = 0; i < 600; i++) {
            Cnf formula = draw.cnf(4 + i % 5, 8 + i % 23, 2, 3);
            Optional<Cnf> learned = Forecast.of(formula).map(Forecast::learned);
            Problem problem = new Problem(formula, learned);
            satisfy.run(problem);
            capricious.run(problem);
            capricious.run(problem);
            learning += learned.filter(clauses -> !clauses.clauses().isEmpty()).isPresent() ? 1 : 0;
            undetermined += learned.isEmpty() ? 1 : 0;
        }
        assertThat(learning).isGreaterThan(100);
        assertThat(undetermined).isPositive();
    }

    /** A right solver that keeps a random original whenever two clauses collapse. */
    private static Result satisfyAtRandom(TreeSet<Clause> formula, Random random) {
        var history = io.vavr.collection.List.of(new Step(new Action.Nop(), ExtendedFormula.extendFormula(formula)));
        while (!history.head().formula().isEmpty()) {
            TreeMap<Clause, Clause> current = history.head().formula();
            Option<Action> unit = Option.narrow(ExtendedFormula.firstUnitClause(current));
            if (unit.isEmpty() && current.containsKey(Clause.of())) {
                Clause learned = Solver.learn(current.head()._2, history.map(Step::action));
                if (learned.isEmpty()) {
                    return new Result(Option.none(), history);
                }
                history = ExtendedFormula.backtrackToUnitClause(learned, history);
                continue;
            }
            Action action = unit.orElse(
                            ExtendedFormula.firstPureLiteral(current).map(Action.Pure::new))
                    .getOrElse(ExtendedFormula.decide(history).head().action());
            int literal = action.assumed().get();
            TreeMap<Clause, Clause> left = current.filterKeys(clause -> !clause.contains(literal))
                    .mapKeys(clause -> clause.without(-literal), (one, other) -> random.nextBoolean() ? one : other);
            history = history.prepend(new Step(action, left));
        }
        return new Result(Option.some(TreeSet.ofAll(history.map(Step::action).flatMap(Action::assumed))), history);
    }
}
