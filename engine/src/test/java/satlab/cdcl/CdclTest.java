package satlab.cdcl;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CdclTest {
    private final ByteArrayOutputStream proof = new ByteArrayOutputStream();

    @Test
    void noClausesAreSatisfiable() {
        Cdcl solver = new Cdcl();
        solver.reserve(3);
        Model model = model(solver);
        assertThat(model.variables()).isEqualTo(3);
        assertThat(IntStream.of(-1, -3, -4)).allMatch(model::isTrue);
    }

    @Test
    void theEmptyClauseIsNot() {
        Cdcl solver = new Cdcl(proof);
        solver.addClause();
        assertThat(solver.solve()).isEqualTo(new Answer.Unsatisfiable());
        assertThat(proof.toString(US_ASCII)).isEqualTo("0\n");
    }

    @Test
    void variablesMayBeAsLargeAsAnInt() {
        Model model = model(with(new Cdcl(), Formulas.parse("2147483647, -2147483647 -1000000000, 1000000000 7")));
        assertThat(model.variables()).isEqualTo(Integer.MAX_VALUE);
        assertThat(IntStream.of(Integer.MAX_VALUE, -1_000_000_000, 7, -8)).allMatch(model::isTrue);
    }

    @Test
    void noVariableIsInventedPastTheLargestInt() {
        List<int[]> formula = pigeons(5);
        Cdcl solver = with(new Cdcl(proof, 1), formula);
        solver.reserve(Integer.MAX_VALUE);
        assertThat(solver.solve()).isEqualTo(new Answer.Unsatisfiable());
        assertThat(solver.successes(Technique.FACTORING)).isZero();
        assertThat(DratChecker.fault(formula, proof.toString(US_ASCII), true)).isEmpty();
    }

    @Test
    void aRefusedClauseLeavesNoTrace() {
        Cdcl solver = new Cdcl();
        assertThatIllegalArgumentException().isThrownBy(() -> solver.addClause(9, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.addClause(Integer.MIN_VALUE));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.reserve(-1));
        solver.addClause(new int[] {0, -2, 0}, 1, 2);
        assertThat(model(solver).variables()).isEqualTo(2);
    }

    @Test
    void clausesCanFollowAnAnswer() {
        Cdcl solver = with(new Cdcl(), Formulas.parse("1 2 3"));
        int models = 0;
        while (solver.solve() instanceof Answer.Satisfiable found) {
            models++;
            solver.addClause(IntStream.of(1, 2, 3)
                    .map(v -> found.model().isTrue(v) ? -v : v)
                    .toArray());
        }
        assertThat(models).isEqualTo(7);
    }

    @Test
    void butNotInAProof() {
        Cdcl solver = new Cdcl(proof);
        solver.solve();
        assertThatIllegalStateException().isThrownBy(() -> solver.addClause(1));
    }

    @Test
    void aProofThatCannotBeWrittenIsAnError() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(with(new Cdcl(closed), pigeons(3))::solve).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void runsRepeatExactlyWithOrWithoutAProof() {
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        List<Cdcl> solvers = List.of(new Cdcl(proof), new Cdcl(again), new Cdcl());
        solvers.forEach(solver -> with(solver, pigeons(8)).solve());
        assertThat(again.toByteArray()).isNotEmpty().isEqualTo(proof.toByteArray());
        assertThat(solvers)
                .extracting(Cdcl::statistics)
                .containsOnly(solvers.get(0).statistics());
    }

    @Test
    void theCallerIsAskedOftenAndObeyedAtOnce() {
        Cdcl solver = with(new Cdcl(), Formulas.random(new Random(1), 300, 3000, 4, 4));
        assertThat(solver.solve(statistics -> false)).isEqualTo(new Answer.Unknown());
        assertThat(solver.statistics().conflicts()).isZero();

        List<Long> asked = new ArrayList<>();
        Answer answer = solver.solve(statistics -> asked.add(statistics.conflicts()) && statistics.conflicts() < 5000);
        assertThat(answer).isEqualTo(new Answer.Unknown());
        assertThat(asked).hasSizeGreaterThan(20).endsWith(solver.statistics().conflicts());
    }

    @Test
    void aLongChainIsFollowedOnce() {
        int length = 1_000_000;
        Cdcl solver = new Cdcl();
        for (int i = length - 1; i > 0; i--) {
            solver.addClause(-i, i + 1);
        }
        solver.addClause(1);
        assertThat(model(solver).isTrue(length)).isTrue();
        assertThat(solver.statistics()).isEqualTo(new Statistics(0, 0, length, 0, 0, 0));
    }

    @Test
    void aLongCycleIsSubstitutedWithoutRecursion() {
        int length = 200_000;
        Cdcl solver = with(new Cdcl(null, 1), pigeons(6));
        for (int i = 0; i < length; i++) {
            solver.addClause(-(100 + i), 100 + (i + 1) % length);
        }
        assertThat(solver.solve()).isEqualTo(new Answer.Unsatisfiable());
        assertThat(solver.successes(Technique.SUBSTITUTION)).isGreaterThanOrEqualTo(length - 1);
    }

    /** Without invented variables, every proof of this is millions of conflicts long. */
    @Test
    void pigeonsAreGroupedHoweverTheyAreNumbered() {
        Cdcl solver = with(new Cdcl(), Formulas.scrambled(new Random(1), pigeons(10), 1));
        assertThat(solver.solve(statistics -> statistics.conflicts() < 100_000)).isEqualTo(new Answer.Unsatisfiable());
    }

    @Test
    void aLargeRandomFormulaIsSolvedByWalking() {
        List<int[]> formula = Formulas.random(new Random(1), 3000, 12_000, 3, 3);
        Cdcl solver = with(new Cdcl(), formula);
        Model model = model(solver);
        assertThat(formula).allMatch(clause -> Arrays.stream(clause).anyMatch(model::isTrue));
        assertThat(solver.successes(Technique.WALK_MODEL)).isOne();
    }

    private static List<int[]> pigeons(int holes) {
        return Formulas.colouring(new Random(0), holes + 1, 1, holes);
    }

    private static Cdcl with(Cdcl solver, List<int[]> formula) {
        formula.forEach(solver::addClause);
        return solver;
    }

    private static Model model(Cdcl solver) {
        return ((Answer.Satisfiable) solver.solve()).model();
    }
}
