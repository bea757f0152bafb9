package satlab.launchers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** Whatever the folder, the locale or Java's settings, {@code ./satlab} works or says in one line what to do. */
@EnabledOnOs(OS.LINUX)
class ShellLauncherIT {
    private static final Map<String, String> VARIABLES =
            Map.of("ROOT", Solutions.ROOT.toString(), "JDK", System.getProperty("java.home"), "CI", "true");

    private static final String OLD_JAVA = """
            mkdir -p old/bin
            printf '#!/bin/sh\\necho java full version \\\\"1.8.0_292\\\\"\\n' >old/bin/java
            chmod +x old/bin/java
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void release() throws IOException, InterruptedException {
        Shell.bash(shared, VARIABLES, "java -Dsatlab.home=\"$ROOT\" -jar \"$JAR\" skeleton --stage 1 --out release")
                .exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JAVA_HOME=/no/such/jdk ./satlab",
                "JAVA_HOME=$JDK/bin ./satlab",
                "JAVA_HOME=$PWD/old ./satlab",
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC ./satlab",
                "_JAVA_OPTIONS=-Xmx16m ./satlab",
                "SATLAB_JAVA_OPTS=-XX:+UseG1GC ./satlab",
                "chmod -x satlab; sh satlab",
                "touch .satlab/cache; ./satlab"
            })
    void itStarts(String launch) throws IOException, InterruptedException {
        assertThat(inCopy(OLD_JAVA + launch + " --version").exits(0)).startsWith("satlab ");
    }

    @Test
    void itMarksBelowAnAccentInALocaleThatHasNone() throws IOException, InterruptedException {
        Run run = inCopy("""
                mv ../mine ../$'\\xc3\\x9c'bungen
                LC_ALL=C ./satlab grade --stage 1
                """);
        assertThat(run.exits(0)).contains("Score: 0 / ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mkdir '../Uni!'; mv ../mine '../Uni!'   | whose name ends in "!"; rename
            mv ../mine ../a:b                       | holds a colon; rename
            rm -r .satlab                           | .satlab is missing here
            truncate -s 100000 .satlab/satlab.jar   | damaged; copy that one file again
            export PATH=$PWD/old/bin JAVA_HOME=     | too old; install a JDK
            """)
    void itNamesTheCauseAndTheCure(String mishap, String message) throws IOException, InterruptedException {
        assertThat(inCopy(OLD_JAVA + mishap + "\n./satlab grade").exits(2))
                .hasLineCount(1)
                .contains(message);
    }

    @Test
    void aJarThatABuildLeftHalfWrittenIsBuiltAgainOnce() throws IOException, InterruptedException {
        Run run = Shell.bash(folder, VARIABLES, """
                mkdir -p bin grader/marking grader/target
                touch grader/marking/pom.xml
                cp "$ROOT/satlab" .
                head -c 100000 "$JAR" >grader/target/satlab.jar
                printf '#!/bin/sh\\ncp "$JAR" grader/target\\n' >bin/mvn
                chmod +x bin/mvn
                for run in 1 2; do PATH=$PWD/bin:$PATH ./satlab generate 3sat; done
                """);
        assertThat(run.exits(0)).containsOnlyOnce("satlab: building").contains("p cnf");
    }

    private Run inCopy(String script) throws IOException, InterruptedException {
        return Shell.bash(folder, VARIABLES, "cp -r '" + shared.resolve("release") + "' mine; cd mine\n" + script);
    }
}
