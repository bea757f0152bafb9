package satlab.launchers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** Runs {@code satlab.cmd} under Wine, on the JDK for Windows that {@code SATLAB_WINDOWS_JDK} names. */
@Tag("slow")
@EnabledIfEnvironmentVariable(named = "SATLAB_WINDOWS_JDK", matches = ".+")
class WindowsLauncherIT {
    private static final String PRELUDE = """
            export WINEDLLOVERRIDES='mscoree,mshtml=' WINEDEBUG=-all LC_ALL=C.UTF-8
            export JAVA_HOME="Z:${SATLAB_WINDOWS_JDK//\\//\\\\}"
            cd "$WINEPREFIX/drive_c" 2>/dev/null || true
            # Wine's services outlive a command, and must not hold its output open.
            win() {
              local code=0
              local -x SATLAB_RUBRIC=${SATLAB_RUBRIC:+Z:$SATLAB_RUBRIC}
              wine cmd /c "$@" </dev/null >"$WINEPREFIX.log" 2>&1 || code=$?
              cat "$WINEPREFIX.log"
              return $code
            }
            linux() { java -Dsatlab.home="$ROOT" -jar "$JAR" "$@"; }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        run("""
                mkdir "$WINEPREFIX"
                { wineserver -p300; wineboot -i; winecfg -v win10; } </dev/null >/dev/null 2>&1
                linux skeleton --solved 4 --out "$WINEPREFIX/drive_c/release"
                """).exits(0);
    }

    @AfterAll
    static void stopWine() throws IOException, InterruptedException {
        run("wineserver -k; wineserver -w; rm -r \"$WINEPREFIX\"");
    }

    @Test
    void aStudentsCommandsWorkWhateverTheFoldersLetters() throws IOException, InterruptedException {
        String out = run("""
                cp -r release '作业;1'; mkdir 'Ștefan'; cd '作业;1'
                echo 'isUnitClause({1, 2}) = true' >my-examples.txt
                cp examples/problems/learning.cnf 'Ș.cnf'
                printf '@set "TEMP=%%WHERE%%"\\r\\n@set "TMP=%%WHERE%%"\\r\\n@satlab.cmd %%*\\r\\n' >temp.cmd
                WHERE='C:\\Ștefan' win temp.cmd grade --stage 1 --fail-under 100
                win satlab.cmd hint resolve
                win satlab.cmd examples || true
                win satlab.cmd pack
                win satlab.cmd logic valid 'p ∨ ¬p'
                win satlab.cmd solve 'Ș.cnf' || test $? = 10
                cd ..
                printf '@"%%WHERE%%\\\\satlab.cmd" %%*\\r\\n' >outside.cmd
                WHERE='C:\\作业;1' win outside.cmd grade --stage 2 --fail-under 100
                """).exits(0);
        assertThat(out).contains("(作业;1)", "isUnitClause", "Packed ", "valid", "s SATISFIABLE");
    }

    @Test
    void javasSettingsDoNotStopIt() throws IOException, InterruptedException {
        String out = run("""
                cd release
                JAVA_HOME="$JAVA_HOME\\\\bin" JAVA_TOOL_OPTIONS=-XX:+UseG1GC win satlab.cmd --version
                WINEPATH="$JAVA_HOME\\\\bin" JAVA_HOME='C:\\gone' win satlab.cmd --version
                JAVA_HOME='C:\\gone' win satlab.cmd --version || test $? = 2
                """).exits(0);
        assertThat(out.lines().map(line -> line.substring(0, 7))).containsExactly("satlab ", "satlab ", "satlab:");
        assertThat(out).contains("no Java found");
    }

    /** Maven is a stand-in that puts the packaged jar in its place. */
    @Test
    void anInstructorBuildsWhenASourceIsNewerAndGetsTheMarksThatLinuxGives() throws IOException, InterruptedException {
        String out = run("""
                mkdir -p course/grader/{marking,target} course/formula/src/main bin; cd course
                touch grader/marking/pom.xml
                cp "$ROOT/satlab.cmd" .; cp "$JAR" ../built.jar; cp -r "$ROOT/examples/class" .
                printf '@copy C:\\\\built.jar grader\\\\target\\\\satlab.jar\\r\\n' >../bin/mvn.cmd
                export WINEPATH='C:\\bin'
                win satlab.cmd --version
                touch grader/target/satlab.jar
                win satlab.cmd grade-class class --stage 1 --out windows
                touch -d '1 minute' formula/src/main/Edited.java
                win satlab.cmd --version
                JAVA_HOME= linux grade-class class --stage 1 --out linux
                """).exits(0);
        assertThat(out.lines().filter(line -> line.contains("building the jar")))
                .hasSize(2);
        Path course = folder.resolve("wine/drive_c/course");
        assertThat(Files.readString(course.resolve("windows/grades.csv")))
                .contains("good-start")
                .isEqualTo(Files.readString(course.resolve("linux/grades.csv")));
    }

    /** The script goes through a file, since this JVM's locale may not have its letters. */
    private static Run run(String script) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("script.sh"), PRELUDE + script);
        Map<String, String> variables = Map.of(
                "ROOT", Solutions.ROOT.toString(),
                "WINEPREFIX", folder.resolve("wine").toString());
        return Shell.bash(folder, variables, ". " + file.getFileName());
    }
}
