package satlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    private static final Instance UNKNOWN = new Instance(Path.of("a.cnf"), Optional.empty());
    private static final Instance SATISFIABLE = new Instance(Path.of("b.cnf"), Optional.of(Claim.SAT));

    private final Scoreboard board = new Scoreboard(List.of("satlab", "peer"), List.of(UNKNOWN, SATISFIABLE), 20);

    @Test
    void aMissCostsTwiceTheCap() {
        assertThat(board.add(UNKNOWN, List.of(run(1.5, 20), new TimedRun(20, 20, "", true, 0))))
                .isEqualToNormalizingWhitespace("a.cnf UNSAT 1.50 timeout");
        assertThat(board.add(SATISFIABLE, List.of(run(6.5, 10), run(0.1, 1))))
                .isEqualToNormalizingWhitespace("b.cnf SAT 6.50 failed");
        assertThat(String.join(" ", board.totals()))
                .isEqualToNormalizingWhitespace(
                        "solved 2 0 peak memory, MB 3 3 PAR-2 8.00 80.00 satlab / solver 1.00 0.10"
                                + " geometric mean 1.00 0.08");
        assertThat(board.isFaulty()).isFalse();
    }

    @Test
    void theExpectedAnswerOutranksTheSolvers() {
        assertThat(board.add(SATISFIABLE, List.of(run(1, 20), run(1, 20))))
                .isEqualToNormalizingWhitespace("b.cnf SAT WRONG WRONG");
        assertThat(board.isFaulty()).isTrue();
    }

    @Test
    void aDisagreementEarnsNobodyAnything() {
        assertThat(board.add(UNKNOWN, List.of(run(1, 10), run(1, 20))))
                .isEqualToNormalizingWhitespace("a.cnf ? SAT? UNSAT?");
        assertThat(board.totals().get(2)).isEqualToNormalizingWhitespace("PAR-2 40.00 40.00");
        assertThat(board.isFaulty()).isTrue();
    }

    private static TimedRun run(double seconds, int exitCode) {
        return new TimedRun(seconds, exitCode, "", false, 3 << 20);
    }
}
