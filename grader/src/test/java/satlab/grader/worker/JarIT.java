package satlab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class JarIT {
    private static final Path SAMPLE = Solutions.ROOT.resolve("examples/submission");

    @TempDir
    Path folder;

    @Test
    void aCopyOfTheJarMarksWithOnlyAJdk() throws IOException, InterruptedException {
        Path copy = Files.copy(Shell.JAR, folder.resolve("a copy.jar"));
        Map<String, String> bare = Map.of("PATH", "", "SATLAB_BUBBLEWRAP", "off");

        Run run = Shell.run(folder, bare, Shell.JAVA, "-jar", copy, "grade", Solutions.ROOT);

        assertThat(run.out()).contains("Score: 300 / 300", "hidden").doesNotContain("bubblewrap");
    }

    @Test
    void aJavaWithNoCompilerSaysWhatIsMissing() throws IOException, InterruptedException {
        Run run = Shell.run(
                folder, Map.of(), Shell.JAVA, "--limit-modules", "java.se", "-jar", Shell.JAR, "grade", SAMPLE);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("needs a JDK").hasLineCount(1);
    }

    @Test
    void anotherJdkGivesTheSameReport() throws IOException, InterruptedException {
        Path home = Path.of(System.getProperty("java.home")).toRealPath();
        List<Path> others;
        try (Stream<Path> neighbours = Files.list(home.getParent())) {
            others = neighbours
                    .filter(jdk ->
                            !Files.isSymbolicLink(jdk) && !jdk.equals(home) && Files.exists(jdk.resolve("bin/javac")))
                    .filter(jdk ->
                            Solutions.read(jdk.resolve("release")).matches("(?s).*JAVA_VERSION=\"(1[7-9]|2[0-5]).*"))
                    .toList();
        }
        assumeTrue(!others.isEmpty(), "there is no second JDK beside this one");

        Run here = Shell.run(folder, Map.of(), Shell.JAVA, "-jar", Shell.JAR, "grade", SAMPLE, "--format=json");
        Run there = Shell.run(
                folder,
                Map.of(),
                others.get(0).resolve("bin/java"),
                "-jar",
                Shell.JAR,
                "grade",
                SAMPLE,
                "--format=json");

        assertThat(here.out()).contains("\"failed\"", "\"passed\"");
        assertThat(there).isEqualTo(here);
    }

    @Test
    @Timeout(120)
    void aKilledGraderLeavesNoWorker() throws IOException, InterruptedException {
        Process grader = new ProcessBuilder(
                        Shell.JAVA.toString(),
                        "-jar",
                        Shell.JAR.toString(),
                        "grade",
                        SAMPLE.toString(),
                        "--watch",
                        "--exercise=complement")
                .start();
        try (BufferedReader output = grader.inputReader()) {
            assertThat(output.readLine()).startsWith("Stage 1");
            List<ProcessHandle> workers = grader.descendants().toList();
            assertThat(workers).isNotEmpty();

            grader.destroyForcibly();

            // A dead process that nobody has reaped yet counts as alive, but has no command.
            while (workers.stream().anyMatch(worker -> worker.info().command().isPresent())) {
                Thread.sleep(20);
            }
        } finally {
            grader.destroyForcibly();
        }
    }
}
