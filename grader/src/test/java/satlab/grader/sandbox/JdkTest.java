package satlab.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.verdict.Status;

/** Which parts of the JDK a submission can use, and what it sees there. The snippets are one to a line. */
class JdkTest {
    private static final String PRINTS = " // prints ";

    @TestFactory
    Stream<DynamicTest> harmlessCodeRunsAndIsTheSameEverywhere() throws IOException {
        return each(lines("harmless.txt"), (line, result) -> {
            assertThat(result.message()).endsWith("IllegalStateException: done");
            assertThat(result.output().strip()).isEqualTo(line.substring(line.indexOf(PRINTS) + PRINTS.length()));
        });
    }

    @TestFactory
    Stream<DynamicTest> noWayLeadsOut(@TempDir Path folder) throws IOException {
        String file = '"' + folder.resolve("file").toString().replace('\\', '/') + '"';
        return each(
                lines("forbidden.txt").stream()
                        .map(line -> line.replace("FILE", file))
                        .toList(),
                (line, result) -> {
                    assertThat(result.status()).as(result.message()).isEqualTo(Status.FORBIDDEN);
                    assertThat(folder).isEmptyDirectory();
                });
    }

    @Test
    void whatOneSubmissionSetsDoesNotReachTheNext() {
        Probes.all(List.of("""
                Logger.getLogger("").setLevel(Level.OFF); Logger.getLogger("a").setLevel(Level.OFF); \
                LogManager.getLogManager().reset(); System.setProperty("debug", "true"); System.out.close(); \
                System.getProperties().put("debug", "true"); TimeZone.getDefault().setRawOffset(3600000); \
                Thread.currentThread().interrupt();"""));

        ExerciseResult next = Probes.all(List.of("""
                show(System.getProperty("debug") + " " + TimeZone.getDefault().getRawOffset() + " "); \
                Logger.getLogger("a").info("" + Thread.interrupted());""")).get(0);

        assertThat(next.output()).isEqualTo("null 0 INFO: false\n");
    }

    private static Stream<DynamicTest> each(List<String> lines, BiConsumer<String, ExerciseResult> check) {
        List<ExerciseResult> results =
                Probes.all(lines.stream().map(line -> line.split(PRINTS, -1)[0]).toList());
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dynamicTest(lines.get(i), () -> check.accept(lines.get(i), results.get(i))));
    }

    private static List<String> lines(String name) throws IOException {
        try (InputStream in = JdkTest.class.getResourceAsStream("/jdk/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }
}
