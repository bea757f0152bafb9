package satlab.suites.contract.hidden;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.junit.jupiter.api.DynamicTest;
import satlab.grader.course.Exercise;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Challenge;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Problem;
import satlab.suites.contract.Spec;
import satlab.suites.contract.StressGraphs;
import satlab.suites.exercises.stage3.Satisfy;
import satlab.suites.exercises.stage3.Stress;
import satlab.suites.kit.Group;

/** The hidden cases that are not just the public ones drawn again: those that run the whole solver. */
@API(status = API.Status.MAINTAINED)
public final class HiddenRuns {
    private static final int FORMULAS = 6;

    // Enough to rule out stored answers. Efficiency is judged on the graphs that students can see.
    private static final int NODES = 10;
    // Only a solution that has passed the public graphs gets here, so no endless loop is waited for.
    private static final long STRESS_BUDGET = 5_000_000_000L;

    private HiddenRuns() {}

    public static List<DynamicTest> satisfy(Spec<Problem> spec) {
        return Hidden.tests(spec);
    }

    public static List<DynamicTest> stress(Spec<Challenge> spec) {
        return Hidden.tests(spec);
    }

    /** Returns what takes the place of a group's cases, or else the same cases. */
    @SuppressWarnings("unchecked") // An exercise's name fixes the type of its inputs.
    static <I> Cases.Batch<I> replacing(Exercise exercise, Cases.Batch<I> batch) {
        return (Cases.Batch<I>)
                switch (exercise.name()) {
                    case "satisfy" -> formulas((Cases.Batch<Problem>) batch);
                    case "stress" -> graphs(batch.group());
                    default -> batch;
                };
    }

    /** Draws formulas that are known to need learning, and whose learned clauses are known. */
    private static Cases.Batch<Problem> formulas(Cases.Batch<Problem> batch) {
        return switch (batch.group().name()) {
            case Satisfy.ONE_CONFLICT -> drawing(batch, FORMULAS, (draw, i) -> learning(draw, i % 2 == 0, 1, 1));
            case Satisfy.MANY_CONFLICTS -> drawing(batch, FORMULAS, (draw, i) -> learning(draw, i % 2 == 0, 2, 4));
            default -> batch;
        };
    }

    private static Cases.Batch<Challenge> graphs(Group group) {
        return new Cases.Batch<>(
                group.withBudget(STRESS_BUDGET),
                List.of(),
                1,
                (draw, i) -> group.name().equals(Stress.COLORABLE)
                        ? StressGraphs.colorable(draw, NODES)
                        : StressGraphs.uncolorable(draw, NODES - 2));
    }

    private static <I> Cases.Batch<I> drawing(Cases.Batch<I> batch, int count, Cases.Maker<I> maker) {
        return new Cases.Batch<>(batch.group(), List.of(), count, maker);
    }

    static Problem learning(Draw draw, boolean satisfiable, int fewest, int most) {
        while (true) {
            Cnf formula = draw.cnf(6, 12 + 3 * fewest + (satisfiable ? 0 : 4), 2, 3);
            Optional<Cnf> learned = Forecast.of(formula)
                    .filter(forecast -> forecast.satisfiable() == satisfiable)
                    .map(Forecast::learned)
                    .filter(clauses -> clauses.clauses().size() >= fewest)
                    .filter(clauses -> clauses.clauses().size() <= most);
            if (learned.isPresent()) {
                return new Problem(formula, learned);
            }
        }
    }
}
