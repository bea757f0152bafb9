package satlab.tools.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** What takes a process of its own: a heap limit, standard input and signals. */
@Timeout(120)
class SolveIT {
    @TempDir
    Path folder;

    @Test
    void aMillionImplicationsFitIn512Megabytes() throws Exception {
        Process process = solveStandardInput("-Xmx512m");
        feed(
                process,
                Run.of("generate", "if-chain", "--length=1000000", "--shuffle").out());
        process.getOutputStream().close();
        assertThat(process.waitFor()).isEqualTo(10);
        List<String> lines = Files.readAllLines(folder.resolve("out"));
        assertThat(lines).startsWith("s SATISFIABLE").noneMatch(line -> line.contains("-"));
        assertThat(lines.get(lines.size() - 1)).endsWith(" 1000001 0");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process cannot be signalled there")
    void aSignalGivesUnknownEvenWhileInputIsAwaited() throws Exception {
        Process process = solveStandardInput("-Xmx64m");
        // More than a pipe holds, so the reader has started by the time this returns.
        feed(process, "c\n".repeat(1 << 20));
        process.toHandle().destroy();
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("out")).hasContent("s UNKNOWN");
    }

    private Process solveStandardInput(String heap) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Solutions.ROOT.resolve("grader/target/satlab.jar").toString();
        return new ProcessBuilder(java, heap, "-jar", jar, "solve", "-")
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    private static void feed(Process process, String text) throws IOException {
        OutputStream in = process.getOutputStream();
        in.write(text.getBytes(UTF_8));
        in.flush();
    }
}
