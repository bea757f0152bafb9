package satlab.tools.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.tools.course.Run;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in solvers are shell scripts")
class ExternalEngineTest {
    // One model, and quirks that most solvers refuse.
    private static final String FORMULA = "p cnf 3 9/1 2 0/-1 0/%/0";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf 'c 5 6\\ns SATISFIABLE\\nv -1\\nv 2 77 0\\n'",
                "echo SATISFIABLE; if [ -n \"$2\" ]; then printf 'SAT\\n-1 2 0\\n' > \"$2\"; fi; exit 10",
                "printf '1 1\\nsat\\r\\n-1 2\\r\\n'",
                "grep -qx 'p cnf 3 2' \"$1\" && ! grep -q % && echo 'v 2 0' && exit 10"
            })
    void readsEachConvention(String script) throws IOException {
        assertThat(solve(script).out()).isEqualTo("s SATISFIABLE\nv -1 2 -3 0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo s SATISFIABLE; echo v 1 2 0        | 2  | wrong model: the clause {-1} is false
            echo s SATISFIABLE; echo v -1 2 -2 0    | 2  | both 2 and -2
            echo s SATISFIABLE                      | 2  | gave no model
            echo s SATISFIABLE; exit 20             | 2  | says both
            echo cannot parse >&2; exit 3           | 2  | no answer (exit code 3); its last words: cannot parse
            echo INDETERMINATE                      | 0  | gave up
            echo s UNSATISFIABLE                    | 20 | ''
            """)
    void doesNotTakeAModelOnTrust(String script, int exit, String message) throws IOException {
        Run run = solve(script);
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).doesNotContain("s SATISFIABLE");
    }

    @Test
    void theTimeLimitEndsTheSolversChildrenAndRemovesItsFiles() throws Exception {
        Path note = folder.resolve("note");
        Run run = solve("sleep 60 & echo $! \"$1\" > '" + note + "'; wait", "--timeout=1");
        assertThat(run.out()).isEqualTo("s UNKNOWN\n");
        String[] pidAndFile = Files.readString(note).strip().split(" ", 2);
        assertThat(Path.of(pidAndFile[1]).getParent()).doesNotExist();
        Optional<ProcessHandle> child = ProcessHandle.of(Long.parseLong(pidAndFile[0]));
        // One that has ended may wait to be reaped, but then has no command.
        for (int i = 0; i < 100 && child.flatMap(it -> it.info().command()).isPresent(); i++) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
        assertThat(child.flatMap(it -> it.info().command())).isEmpty();
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThat(Run.of("solve", Run.example("learning.cnf"), "--external", folder.resolve("absent"))
                        .err())
                .contains("cannot run", "absent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minisat", "cadical"})
    void worksWithTheRealSolver(String solver) throws IOException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, solver))),
                solver + " is not installed");
        assertThat(Run.of("solve", Run.file(folder, FORMULA), "--external", solver)
                        .out())
                .matches("s SATISFIABLE\nv -1 2 -?3 0\n");
        assertThat(Run.of("solve", Run.example("pigeons.cnf"), "--external", solver))
                .isEqualTo(new Run(20, "s UNSATISFIABLE\n", ""));
    }

    private Run solve(String script) throws IOException {
        return solve(script, "--timeout=60");
    }

    private Run solve(String script, String option) throws IOException {
        Path file = Files.writeString(folder.resolve("my solver.sh"), script);
        return Run.of("solve", Run.file(folder, FORMULA), "--external", "sh '" + file + "'", option);
    }
}
