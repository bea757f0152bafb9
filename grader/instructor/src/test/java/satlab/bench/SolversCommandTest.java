package satlab.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;
import satlab.grader.Main;

class SolversCommandTest {
    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();

    @BeforeEach
    void writeFormulas() throws IOException {
        // The trailer makes minisat and cadical refuse the file itself.
        Files.writeString(folder.resolve("yes.cnf"), "p cnf 2 2\n1 2 0\n-1 0\n%\n0\n");
        Files.writeString(folder.resolve("no.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
        Files.writeString(folder.resolve("notes.txt"), "not a formula");
    }

    @Test
    void everyInstalledSolverAnswersEveryFormula() {
        assertThat(bench()).isZero();
        assertThat(out.toString())
                .containsPattern("no.cnf +UNSAT( +\\d+\\.\\d\\d)+\\R")
                .containsPattern("yes.cnf +SAT( +\\d+\\.\\d\\d)+\\R")
                .containsPattern("solved( +2)+\\R")
                .doesNotContain("notes");
    }

    @Test
    void aWrongAnswerFailsTheRun() throws IOException {
        Files.writeString(folder.resolve("expected.tsv"), "file\tanswer\ttier\nno.cnf\tSAT\ta\nyes.cnf\tSAT\tb\n");
        assertThat(bench("--tier", "a", "--skip", "sat4j,minisat,cadical")).isOne();
        assertThat(out.toString()).containsPattern("no.cnf +SAT +WRONG\\R").doesNotContain("yes.cnf");
    }

    @Test
    void theTableIsReadAsASpreadsheetSavesIt() throws IOException {
        String table = "My formulas\r\n\r\nTier\tAnswer \tFile\r\nBench\tunsat\t\"no.cnf\"\r\n\t\t\r\n";
        Files.writeString(folder.resolve("expected.tsv"), table, UTF_16);
        assertThat(Instances.in(folder, "bench"))
                .containsExactly(new Instance(folder.resolve("no.cnf"), Optional.of(Claim.UNSAT)));
        assertThat(Instances.in(folder, null)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "file>answer/no.cnf>maybe | expected.tsv:2: the answer must be",
                "file>answer/gone.cnf>SAT | expected.tsv:2: there is no file named gone.cnf",
                "file>answer/no.cnf>SAT/no.cnf>UNSAT | expected.tsv:3: no.cnf is listed twice",
                "file>answer/\"no.cnf>SAT | expected.tsv:2: a quoted cell",
                "file,answer/no.cnf,SAT | no header"
            })
    void aFaultyTableIsRefused(String table, String message) throws IOException {
        Files.writeString(
                folder.resolve("expected.tsv"), table.replace('>', '\t').replace('/', '\n'));
        assertThatThrownBy(() -> Instances.in(folder, null))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void absentSolversAreNotFound() {
        assertThat(Contender.program("minisat", folder.toString())).isEmpty();
        assertThat(Contender.sat4j(folder.resolve("sat4j.jar"))).isEmpty();
    }

    private int bench(String... options) {
        String[] args = new String[3 + options.length];
        args[0] = "bench";
        args[1] = "solvers";
        args[2] = folder.toString();
        System.arraycopy(options, 0, args, 3, options.length);
        return Main.run(args, new PrintWriter(out), new PrintWriter(new StringWriter()));
    }
}
