package satlab.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            logic  valid "p ∨ q"  | logic,valid,p ∨ q
            --out="a b"\\c ""     | --out=a b\\c,
            "C:\\a b\\\\" \\\\x   | C:\\a b\\,\\\\x
            a\\"b                 | a"b
            """)
    void splitsACommandLineAsWindowsDoes(String line, String words) {
        assertThat(Startup.split(line)).containsExactly(words.split(",", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "rubric.yaml, true",
        "formula/src/main/java/A.java, true",
        "grader/suites/pom.xml, true",
        "formula/src/test/java/A.java, false",
        "marks/lab1/grades.csv, false"
    })
    void onlyASourceMakesTheJarStale(String edited, boolean stale, @TempDir Path home) throws IOException {
        Path jar = Files.createFile(
                Files.createDirectories(home.resolve("grader/target")).resolve("satlab.jar"));
        assertThat(jar.toFile().setLastModified(0)).isTrue();
        Files.createDirectories(home.resolve(edited).getParent());
        Files.createFile(home.resolve(edited));
        assertThat(Startup.isStale(jar, home)).isEqualTo(stale);
    }
}
