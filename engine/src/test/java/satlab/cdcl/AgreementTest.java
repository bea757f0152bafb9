package satlab.cdcl;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Seeded formulas, each with its verdict compared with Sat4j's, its model evaluated and its proof checked. The engine
 * runs at a far quicker pace than usual, so that small formulas meet every technique, in many orders.
 */
class AgreementTest {
    /** For a longer hunt: {@code -Dsatlab.formulas=100000}. */
    private static final int FORMULAS = Integer.getInteger("satlab.formulas", 1200);

    private final Map<Technique, Integer> uses = new EnumMap<>(Technique.class);

    @Test
    void everyAnswerIsRightAndEveryTechniqueTakesPart() throws TimeoutException {
        int satisfiable = 0;
        for (int seed = 0; seed < FORMULAS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<int[]> formula = formula(random, seed);
            boolean expected = sat4j(formula);
            check(Formulas.scrambled(random, formula, seed % 5 == 0 ? 100_003 : 1), expected, random, "seed " + seed);
            satisfiable += expected ? 1 : 0;
        }
        assertThat(satisfiable).isBetween(FORMULAS / 4, 3 * FORMULAS / 4);
        for (Technique technique : Technique.values()) {
            assertThat(uses.getOrDefault(technique, 0))
                    .as("formulas that met " + technique)
                    .isGreaterThanOrEqualTo(5);
        }
    }

    private static List<int[]> formula(Random random, int seed) {
        int size = 10 + random.nextInt(50);
        return switch (seed % 8) {
            case 0 -> Formulas.random(random, size / 4, size / 2, 1, 4);
            case 1 -> Formulas.random(random, size + 20, (size + 20) * 43 / 10, 3, 3);
            case 2 -> Formulas.random(random, size, size * 4, 2, 5);
            case 3 -> Formulas.random(random, size / 2, size * 5, 4, 4);
            case 4 -> Formulas.colouring(random, 6 + size / 4, 0.55, 4 + random.nextInt(2));
            case 5 -> Formulas.miter(random, 8, size);
            case 6 -> Formulas.parity(random, size, size * 9 / 10);
            default -> {
                List<int[]> mixed = new ArrayList<>(Formulas.miter(random, size, size));
                mixed.addAll(Formulas.random(random, 2 * size, 5 * size, 3, 4));
                yield mixed;
            }
        };
    }

    private void check(List<int[]> formula, boolean expected, Random random, String name) {
        ByteArrayOutputStream proof = new ByteArrayOutputStream();
        Cdcl solver = new Cdcl(proof, 1 + random.nextInt(8));
        formula.forEach(solver::addClause);
        // Half of the runs are stopped and resumed at random places.
        boolean interrupted = random.nextBoolean();
        Answer answer;
        do {
            answer = solver.solve(statistics -> !interrupted || random.nextInt(4) > 0);
        } while (answer instanceof Answer.Unknown);

        assertThat(answer instanceof Answer.Satisfiable).as(name).isEqualTo(expected);
        if (answer instanceof Answer.Satisfiable found) {
            assertThat(formula).as(name).allMatch(c -> Arrays.stream(c).anyMatch(found.model()::isTrue));
        }
        assertThat(DratChecker.fault(formula, proof.toString(US_ASCII), !expected))
                .as(name)
                .isEmpty();
        for (Technique technique : Technique.values()) {
            uses.merge(technique, Long.signum(solver.successes(technique)), Integer::sum);
        }
    }

    private static boolean sat4j(List<int[]> formula) throws TimeoutException {
        ISolver solver = SolverFactory.newDefault();
        // A limit in seconds would start a timer thread for each formula.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        try {
            for (int[] clause : formula) {
                solver.addClause(new VecInt(clause.clone()));
            }
        } catch (ContradictionException e) {
            return false;
        }
        return solver.isSatisfiable();
    }
}
