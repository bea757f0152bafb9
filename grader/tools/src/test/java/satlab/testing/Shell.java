package satlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import satlab.tools.course.Run;

/** Runs a real process, as a user would. It finds this JDK on its path, and the packaged jar at {@code $JAR}. */
public final class Shell {
    public static final Path JAR = Solutions.ROOT.resolve("grader/target/satlab.jar");
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Shell() {}

    public static Run bash(Path folder, String script) throws IOException, InterruptedException {
        return bash(folder, Map.of(), script);
    }

    /** Runs a script that stops at its first error. Standard error joins the output, as in a job's log. */
    public static Run bash(Path folder, Map<String, String> variables, String script)
            throws IOException, InterruptedException {
        return run(folder, variables, "bash", "-eo", "pipefail", "-c", "exec 2>&1\n" + script);
    }

    public static Run run(Path folder, Map<String, String> variables, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("satlab", ".out");
        Path err = Files.createTempFile("satlab", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        // The job that runs these tests must not be taken for the student's.
        environment.keySet().removeIf(name -> name.startsWith("GITHUB_") || name.equals("CI"));
        environment.put("JAR", JAR.toString());
        environment.put("PATH", JAVA.getParent() + File.pathSeparator + System.getenv("PATH"));
        environment.putAll(variables);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
