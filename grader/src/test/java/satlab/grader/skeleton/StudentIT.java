package satlab.grader.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** A student's whole term, with the students' own launcher. It is one test because the first build is slow. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class StudentIT {
    private static final Map<String, String> QUICK_MAVEN = Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");

    @TempDir
    Path folder;

    @Test
    void fromStubsToFullMarks() throws IOException, InterruptedException {
        Path checkout = folder.resolve("my course");
        assertThat(Shell.run(folder, Map.of(), Shell.JAVA, "-jar", Shell.JAR, "skeleton", "--out", checkout)
                        .exit())
                .isZero();
        Path launcher = checkout.resolve("satlab");
        Path formula = checkout.resolve(Solutions.fileOf("Formula").path());
        String stub = Files.readString(formula);

        Files.writeString(formula, stub.replace("throw new Todo(\"complement\");", "return -literal"));
        Run broken = Shell.run(folder, QUICK_MAVEN, launcher, "grade");
        assertThat(broken.out())
                .as(broken.err())
                .contains("Score: 0 / 300", "Next: Fix the compile error at Formula.java:");

        Files.writeString(formula, stub);
        Run untouched = Shell.run(folder, Map.of(), launcher, "grade", "--stage", "1,2,3,4,5,6");
        assertThat(untouched.out()).contains("Score: 0 / 600", "Only the public", "Next: Write literalVariable");
        Object[] solve = {launcher, "solve", Run.example("learning.cnf"), "--engine", "course"};
        assertThat(Shell.run(folder, Map.of(), solve).err()).contains("satisfy").hasLineCount(1);

        for (StageFile file : Catalogue.files()) {
            Files.writeString(checkout.resolve(file.path()), Solutions.model().text(file.simpleName()));
        }
        Run solved = Shell.run(checkout, Map.of(), "./satlab", "grade");
        assertThat(solved.out()).contains("Score: 300 / 300", "Only the public");
        assertThat(solved.err()).as("no rebuild after an edit").isEmpty();
        assertThat(Shell.run(folder, Map.of(), solve).exit()).isEqualTo(10);

        Run maven = Shell.run(checkout, QUICK_MAVEN, "mvn", "-B", "-o", "test");
        assertThat(maven.exit()).as(maven.out()).isZero();
        assertThat(maven.out()).contains("Stage3Suite").doesNotContain("Stage4Suite");
    }
}
