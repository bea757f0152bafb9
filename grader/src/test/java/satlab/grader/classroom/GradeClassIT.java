package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.classroom.Runs.EXERCISES;
import static satlab.grader.classroom.Runs.answer;
import static satlab.grader.classroom.Runs.contents;
import static satlab.grader.classroom.Runs.grades;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;

/** What only a real process shows: its locale, and its death. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class GradeClassIT {
    private static final int STUDENTS = 16;

    @TempDir
    Path temp;

    @Test
    void namesSurviveTheCLocale() throws IOException, InterruptedException {
        new Uploads()
                .under("Temă/Clasă/Ștefan Țăranu_7_assignsubmission_file/lucrări/", answer("-literal"))
                .in(temp);
        assertThat(start("cd Temă", "Clasă --out=../out").waitFor())
                .as(this::log)
                .isZero();
        assertThat(grades(temp.resolve("out")).get("Stefan-Taranu-7"))
                .containsEntry("name", "Ștefan Țăranu")
                .containsEntry("score", "4");
        assertThat(Files.readString(temp.resolve("out/index.html"))).contains("Ștefan Țăranu", "Clasă");
    }

    @Test
    void continuesAfterBeingKilled() throws Exception {
        Uploads uploads = new Uploads();
        for (int number = 0; number < STUDENTS; number++) {
            uploads.under("class/s" + (100 + number) + "/", answer("-literal * " + number % 3));
        }
        uploads.in(temp);
        Process killed = start("true", "class --out resumed");
        while (killed.isAlive() && !Files.exists(temp.resolve("resumed/students/s101/stamp.txt"))) {
            Thread.sleep(2);
        }
        List<ProcessHandle> workers = killed.descendants().toList();
        killed.destroyForcibly().waitFor();
        assertThat(temp.resolve("resumed/grades.csv")).doesNotExist();
        assertThat(workers).isNotEmpty();

        assertThat(start("true", "class --out resumed").waitFor()).as(this::log).isZero();
        assertThat(log()).containsPattern("[1-9]\\d* done now, [1-9]\\d* unchanged");
        assertThat(start("true", "class --out whole").waitFor()).as(this::log).isZero();
        assertThat(contents(temp.resolve("resumed"))).isEqualTo(contents(temp.resolve("whole")));
        // An orphan that has ended stays listed where nothing reaps it, but without its command.
        assertThat(workers).allMatch(worker -> worker.info().command().isEmpty());
    }

    /** Through a script, since this JVM may itself be unable to pass on a non-ASCII argument. */
    private Process start(String first, String arguments) throws IOException {
        Path script = Files.writeString(
                temp.resolve("run.sh"),
                "%s\nLC_ALL=C exec \"$1\" -XX:TieredStopAtLevel=1 -jar \"$2\" grade-class %s %s --jobs 1\n"
                        .formatted(first, arguments, EXERCISES));
        return new ProcessBuilder(
                        "sh",
                        script.toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        Path.of("target/satlab.jar").toAbsolutePath().toString())
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve("log").toFile())
                .start();
    }

    private String log() {
        return assertThat(temp.resolve("log")).content(UTF_8).actual();
    }
}
