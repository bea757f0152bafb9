package satlab.suites.exercises.stage3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import satlab.solver.Result;
import satlab.solver.Solver;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.History;
import satlab.suites.contract.Move;
import satlab.suites.contract.Problem;
import satlab.suites.contract.TruthTable;
import satlab.suites.notation.Cursor;

/** Compares the model answer with the recorded runs of a solution to the Haskell assignment that it descends from. */
class TracesTest {
    @Test
    void theModelAnswerRepeatsEveryRunAndTheChecksAcceptThem() throws IOException {
        String corpus = System.getenv("SATLAB_CORPUS");
        assumeTrue(corpus != null, "SATLAB_CORPUS is not set");
        List<String> lines = Files.readAllLines(Path.of(corpus, "traces.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String written = line.substring(0, line.indexOf('\t'));
            Cnf formula = Cnf.read(new Cursor(written.replace('[', '{').replace(']', '}')));
            Result result = Solver.satisfy(formula.given());
            assertThat(written + "\t" + row(result)).isEqualTo(line);
            if (formula.occurring().unsigned().count() <= TruthTable.MOST_VARIABLES) {
                assertThat(RunCheck.judge(Problem.of(formula), result)).isEmpty();
            }
        }
    }

    private static String row(Result result) {
        History history = History.of(result.history());
        StringJoiner actions = new StringJoiner(" ").add("N");
        for (int step = 1; step < history.length(); step++) {
            Move move = history.move(step);
            String reason = move.is(Move.UNIT) ? move.reason().joined(":[", ",", "]", Integer::toString) : "";
            actions.add(move.kind().substring(0, 1) + move.literal() + reason);
        }
        String model =
                result.interpretation().map(set -> set.mkString("[", ",", "]")).getOrElse("UNSAT");
        return model + "\t" + history.formula(0).originals().size() + "\t" + actions;
    }
}
