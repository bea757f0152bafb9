package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.testing.Shell;
import satlab.testing.Solutions;

/** Runs the watch screen on a real terminal, which {@code script} supplies. */
@EnabledOnOs(OS.LINUX)
class WatchTest {
    private static final Path SCRIPT = Path.of("/usr/bin/script");
    private static final char CTRL_C = 3;

    @ParameterizedTest
    @ValueSource(chars = {'q', CTRL_C})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void takesSingleKeysAndGivesTheTerminalBack(char quit, @TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(SCRIPT));
        assumeTrue(quit != CTRL_C || !ignoresInterrupts(), "a background job ignores Ctrl-C, and so do its children");
        Files.writeString(
                folder.resolve("Formula.java"),
                Solutions.model().body("Formula.complement", "return 1;").text("Formula"));
        String command = "trap : INT; stty -g >.before; \"$JAVA\" -XX:TieredStopAtLevel=1 satlab.grader.Main"
                + " grade . --watch --exercise complement; stty -g >.after; echo ended";
        ProcessBuilder builder =
                new ProcessBuilder(SCRIPT.toString(), "-qc", command, "/dev/null").directory(folder.toFile());
        builder.environment().put("TERM", "xterm");
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().put("JAVA", Shell.JAVA.toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process terminal = builder.start();
        try {
            readUntil(terminal, "h hint");
            press(terminal, 'h');
            readUntil(terminal, "hint 1/3");
            press(terminal, quit);

            assertThat(readUntil(terminal, "ended")).contains("\033[?1049l").doesNotContain("Exception");
            assertThat(folder.resolve(".after")).isNotEmptyFile().hasSameTextualContentAs(folder.resolve(".before"));
        } finally {
            terminal.destroy();
        }
    }

    private static boolean ignoresInterrupts() throws IOException {
        Path status = Path.of("/proc/self/status");
        // SIGINT is the second bit of the mask.
        return !Files.exists(status) || Files.readString(status).matches("(?s).*SigIgn:\\s*\\w*[2367abef]\n.*");
    }

    private static void press(Process terminal, char key) throws IOException {
        terminal.getOutputStream().write(String.valueOf(key).getBytes(UTF_8));
        terminal.getOutputStream().flush();
    }

    private static String readUntil(Process terminal, String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(text) < 0) {
            int next = terminal.getInputStream().read();
            assertThat(next).as("no \"%s\" in %s", text, seen).isNotNegative();
            seen.append((char) next);
        }
        return seen.toString();
    }
}
