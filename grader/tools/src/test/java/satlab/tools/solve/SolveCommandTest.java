package satlab.tools.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.tools.course.Run;

/** In the tables, / is a line break. */
class SolveCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p cnf 2 2/1 2 0/-1 0/%/0/       | 10 | s SATISFIABLE/v -1 2 0/              |
            p cnf 3 3/1 2/3/0/-1 0 -2 0     | 10 | s SATISFIABLE/v -1 -2 3 0/           |
            p cnf 2 3/-2 0/1 2 0/2 0        | 20 | s UNSATISFIABLE/                     |
            p cnf 1 2/0/1 0                 | 20 | s UNSATISFIABLE/                     |
            p cnf 0 0                       | 10 | s SATISFIABLE/v 0/                   |
            p cnf 4 1/-2 0                  | 10 | s SATISFIABLE/v -1 -2 -3 -4 0/       |
            p cnf 2 2/1 2 0/-1 0/-2 0       | 20 | s UNSATISFIABLE/                     | clause count
            p cnf 2 2/1 0/-1 7 0            | 10 | s SATISFIABLE/v 1 -2 -3 -4 -5 -6 7 0/ | variable 7
            p cnf 2000000000 1/1 0          | 2  | ''                                   | limit of 50000000
            """)
    void answersAsTheCompetitionDoes(String text, int exit, String out, String warning) throws IOException {
        Run run = Run.of("solve", Run.file(folder, text));
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).isEqualTo(out.replace('/', '\n'));
        assertThat(run.err()).hasLineCount(warning == null ? 0 : 1).contains(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdcl", "course", "dpll", "naive"})
    void everyEngineGivesBothVerdicts(String engine) throws IOException {
        Run satisfiable = Run.of("solve", Run.file(folder, "[[1,-2],[2],[-1,-3],[-2,2]]"), "--engine", engine);
        assertThat(satisfiable).isEqualTo(new Run(10, "s SATISFIABLE\nv 1 2 -3 0\n", ""));
        Run unsatisfiable = Run.of("solve", Run.example("pigeons.cnf"), "--engine", engine, "--stats");
        assertThat(unsatisfiable.exit()).isEqualTo(20);
        assertThat(unsatisfiable.out()).containsPattern("c clauses: +22\n").matches("(c .*\n)+s UNSATISFIABLE\n");
    }

    @Test
    void aLongModelIsWrappedAndWhole() {
        Path chain = folder.resolve("chain.cnf");
        Run.of("generate", "if-chain", "--length=20000", "--shuffle", "--out", chain);
        List<String> lines = Run.of("solve", chain).out().lines().skip(1).toList();
        assertThat(lines).allMatch(line -> line.startsWith("v ") && line.length() <= 80);
        assertThat(lines.stream()
                        .flatMap(line -> Arrays.stream(line.substring(2).split(" ")))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(1, 20_002).map(i -> i % 20_002).toArray());
    }

    @Test
    void theTimeLimitGivesUnknown() {
        Path hard = folder.resolve("hard.cnf");
        Run.of("generate", "3sat", "--variables=900", "--clauses=4200", "--out", hard);
        Run run = Run.of("solve", hard, "--timeout=0.2");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEqualTo("s UNKNOWN\n");
        assertThat(run.err()).contains("time limit");
    }

    @Test
    void aProofEndsInTheEmptyClause() throws IOException {
        Path proof = folder.resolve("proof.drat");
        assertThat(Run.of("solve", Run.example("pigeons.cnf"), "--proof", proof).exit())
                .isEqualTo(20);
        assertThat(Files.readAllLines(proof)).endsWith("0");
    }

    @ParameterizedTest
    @CsvSource({"solve, --proof", "solve, --trace-html", "color, --svg"})
    void noOutputReplacesTheInput(String command, String flag) throws IOException {
        Path input = Run.file(folder, "1 2");
        Path link = Files.createLink(folder.resolve("link"), input);
        for (Path output : List.of(input, link, folder.resolve(".").resolve(input.getFileName()))) {
            assertThat(Run.of(command, input, flag, output).err()).contains("would overwrite the input");
        }
        assertThat(input).hasContent("1 2");
    }

    @ParameterizedTest
    @CsvSource({
        "--trace, --engine=cdcl, can be traced",
        "--proof=p, --engine=naive, writes a proof",
        "--external=x, --trace, cannot be combined",
        "--timeout=0, --stats, above 0",
        "--trace, --trace-limit=0, must be from 1",
        "--proof=nowhere/p, --stats, there is no folder"
    })
    void refusesOptionsThatMakeNoSense(String first, String second, String cause) {
        Run run = Run.of("solve", Run.example("learning.cnf"), first, second);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void theSmallCorpusFilesGetThePublishedAnswers() throws IOException {
        String corpus = System.getenv("SATLAB_CORPUS");
        assumeTrue(corpus != null, "SATLAB_CORPUS is not set");
        List<String[]> rows = Files.readAllLines(Path.of(corpus, "cnf", "expected.tsv")).stream()
                .map(row -> row.split("\t", -1))
                .filter(cells -> cells[6].equals("small"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String[] cells : rows) {
            int exit = Run.of("solve", Path.of(corpus, "cnf", cells[0])).exit();
            assertThat(exit).as(cells[0]).isEqualTo(cells[1].equals("SAT") ? 10 : 20);
        }
    }
}
