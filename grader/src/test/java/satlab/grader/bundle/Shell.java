package satlab.grader.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One finished bash script, with stdout and stderr joined as in a job's log. The packaged jar is at {@code $JAR}. */
record Shell(int exitCode, String log) {
    static Shell run(Path folder, String script) throws IOException, InterruptedException {
        return run(folder, Map.of(), script);
    }

    static Shell run(Path folder, Map<String, String> variables, String script)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("satlab", ".log");
        ProcessBuilder builder = new ProcessBuilder("bash", "-eo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("GITHUB_"));
        environment.put("JAR", Path.of("target/satlab.jar").toAbsolutePath().toString());
        environment.put(
                "PATH", Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"));
        environment.putAll(variables);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", script)
                    .isTrue();
            return new Shell(process.exitValue(), Files.readString(log));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** Checks the exit code and returns the log. */
    String exits(int expected) {
        assertThat(exitCode).as(log).isEqualTo(expected);
        return log;
    }
}
