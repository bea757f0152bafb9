package satlab.grader.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** A student's work in the students' version, through its launcher and through Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a shell script")
class StudentIT {
    private static final Map<String, String> QUICK_MAVEN = Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    private static final StageFile FORMULA = Solutions.fileOf("Formula");

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeAll
    static void release() {
        Run.of("skeleton", "--out", shared.resolve("all")).exits(0);
    }

    @BeforeEach
    void checkOut() throws IOException, InterruptedException {
        checkout = folder.resolve("my course");
        Shell.run(folder, Map.of(), "cp", "-R", shared.resolve("all"), checkout).exits(0);
    }

    @Test
    void fromStubsToFullMarksWithTheLauncher() throws IOException, InterruptedException {
        write(FORMULA, Stubs.of(FORMULA).replace("throw new Todo(\"complement\");", "return -literal"));
        assertThat(satlab("grade --stage 1,2,3,4,5,6").exits(0))
                .contains("Score: 0 / 600", "Only the public", "Next: Fix the compile error at Formula.java:");
        String solve = "solve examples/problems/learning.cnf --engine course";
        assertThat(satlab(solve).exits(2)).contains("satisfy").hasLineCount(1);

        solveAll();
        Files.writeString(
                checkout.resolve("formula/src/main/java/satlab/formula/Clause.java"),
                "package satlab.formula; public class Clause {}");
        assertThat(satlab("grade --stage 0,1,2,3,4,5,6").exits(0)).contains("Score: 600 / 600", "Clause.java");
        satlab(solve).exits(10);
        assertThat(satlab("logic valid 'p | ~p'").out()).containsIgnoringCase("valid");
        assertThat(satlab("pack --out ../work.zip").exits(0)).contains("Formula.java");
        assertThat(Run.of("grade", folder.resolve("work.zip"), "--stage", 1).exits(0))
                .contains("Score: 100 / 100");
        assertThat(Shell.bash(checkout, "echo 'System.out.println(Formula.complement(-41))' | ./satlab repl")
                        .exits(0))
                .contains("41");
    }

    @Tag("slow")
    @Test
    void fromStubsToGreenWithMaven() throws IOException, InterruptedException {
        String untouched = maven("").exits(1);
        assertThat(untouched.lines()).hasSizeLessThan(200);
        assertThat(untouched)
                .containsSubsequence("FormulaTest.complement", "ExtendedFormulaTest.decide", "SolverTest.learn")
                .doesNotContain("LogicTest");

        write(
                FORMULA,
                Solutions.model()
                        .body("Formula.complement", "while (literal != 0) {}\nreturn 0;")
                        .text("Formula"));
        assertThat(maven("-Dtest=FormulaTest#complement").exits(1))
                .containsOnlyOnce("input: complement(3)")
                .containsOnlyOnce("at satlab.formula.Formula.complement(Formula.java:")
                .doesNotContain("isPositive", "satlab.suites.kit");
        assertThat(maven("-Dtest=FormulaTest#noSuchExercise").exits(1)).contains("No tests");

        solveAll();
        assertThat(maven("-Dtest=Stage*Suite,PlaygroundTest").exits(0))
                .containsPattern("Tests run: \\d{3}, Failures: 0");

        Path clause = checkout.resolve("formula/src/main/java/satlab/formula/Clause.java");
        Files.writeString(clause, Files.readString(clause).replaceFirst("}\\s*$", "public int size() { return 0; } }"));
        assertThat(maven("-Dtest=Stage1Suite").exits(1)).contains("Clause.java is a given file");
    }

    @Test
    void aReleaseIsSmallRepeatableAndHasNoStageClass() throws IOException, InterruptedException {
        Path core = folder.resolve("core");
        Run.of("skeleton", "--out", core, "--stage", "1,2,3").exits(0);
        Shell.bash(
                        folder,
                        Map.of("TZ", "Asia/Tokyo"),
                        "java -XX:TieredStopAtLevel=1 -jar \"$JAR\" skeleton --out again --stage 1,2,3;"
                                + " diff -r core again")
                .exits(0);
        try (Stream<Path> files = Files.walk(core)) {
            assertThat(files.filter(Files::isRegularFile)).hasSizeLessThanOrEqualTo(50);
        }
        assertThat(Shell.bash(core, "CI=true ./satlab queens 4").exits(2))
                .contains("not been released")
                .hasLineCount(1);

        Path jar = checkout.resolve(".satlab/satlab.jar");
        assertThat(Files.size(jar)).isLessThan(9_000_000);
        assertThat(Jars.read(Files.readAllBytes(jar)).keySet())
                .contains("satlab/formula/Clause.class", "META-INF/licenses/README.txt")
                .doesNotContain("satlab/formula/Formula.class")
                .noneMatch(path -> path.matches(".*/(hidden|classroom|skeleton|jgit)/.*"));
        assertThat(Jars.read(Files.readAllBytes(checkout.resolve(".satlab/satlab-sources.jar"))))
                .containsKey("satlab/cdcl/Cdcl.java");
    }

    private Run satlab(String arguments) throws IOException, InterruptedException {
        return Shell.bash(checkout, "./satlab " + arguments);
    }

    private Run maven(String arguments) throws IOException, InterruptedException {
        return Shell.bash(
                checkout, QUICK_MAVEN, "set -f; mvn -B -ntp test -DargLine=-XX:TieredStopAtLevel=1 " + arguments);
    }

    private void solveAll() throws IOException {
        for (StageFile file : Catalogue.files()) {
            write(file, Solutions.model().text(file.simpleName()));
        }
    }

    private void write(StageFile file, String text) throws IOException {
        Files.writeString(checkout.resolve(file.path()), text);
    }
}
