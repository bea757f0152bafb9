package satlab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Report;
import satlab.grader.report.ReportJson;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class GradeCommandTest {
    private static final Solutions WRONG = Solutions.model().body("Formula.isNegative", "return true;");

    @TempDir
    Path folder;

    @Test
    void theFlagsDecideTheReportAndTheExitCode() throws IOException {
        Path file = Files.writeString(folder.resolve("Formula.java"), WRONG.text("Formula"));
        Path rubric = Files.writeString(
                folder.resolve("mine.yaml"),
                Rubric.standard().yaml().replace("isPositive: {points: 2,", "isPositive: {points: 6,"));
        Path out = folder.resolve("new/report.json");
        String flags = "--exercise=isPositive,isNegative";

        Run at = Run.of(
                "grade", file, flags, "--rubric", rubric, "--seed=7", "--fail-under=75", "--format=json", "--out", out);
        Run below = Run.of("grade", file, flags, "--public", "--fail-under=50.01");

        Report report = ReportJson.read(out);
        assertThat(List.of(report.score(), report.max(), report.seed(), report.hidden()))
                .containsExactly(6.0, 8.0, 7L, Catalogue.instructorEdition());
        assertThat(at).isEqualTo(new Run(0, "", ""));
        assertThat(below.exit()).isEqualTo(1);
        assertThat(below.out())
                .contains("Score: 2 / 4", "Only the public", "hint isNegative")
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({
        "grade --stage 9, no stage 9",
        "grade --exercise satisfi, try satisfiesFormula",
        "grade --fail-under 101, percentage",
        "grade --format pdf, --format",
        "grade --out Solver.java, source file",
        "grade no-such-folder, no such file",
        "hint nothing, no exercise",
        "hint learn 0, from 1",
        "hint learn --stage 1, not both"
    })
    void badUsageGetsOneLine(String command, String cause) {
        Run run = Run.of((Object[]) command.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void aPlatformGetsAResultEvenFromAnEmptyUpload() {
        Run run = Run.of("grade", folder, "--format", "vmchecker");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("no source files", "Total: 0/");
    }

    @Test
    @Timeout(60)
    void watchingSeesEachSaveAndOutlivesAMissingFile() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("Formula.java"), WRONG.text("Formula"));
        String mended = Solutions.model().text("Formula");
        List<String> complaints = new ArrayList<>();
        Consumer<String> putBack = complaint -> {
            complaints.add(complaint);
            folder.resolve(".elsewhere").toFile().renameTo(file.toFile());
        };
        Saves saves = new Saves(folder, new OwnJar(""));
        saves.first();

        Files.writeString(file, mended);
        assertThat(saves.next(putBack).files().get(0).text()).isEqualTo(mended);

        Files.move(file, folder.resolve(".elsewhere"));
        assertThat(saves.next(putBack).files()).hasSize(1);
        assertThat(complaints).singleElement().asString().contains("no source files");
    }

    @Test
    void watchingEndsOnceTheJarIsReplaced(@TempDir Path folder) throws IOException {
        Path jar = Files.writeString(folder.resolve("satlab.jar"), "old");
        Files.writeString(folder.resolve("Formula.java"), Solutions.model().text("Formula"));
        Saves saves = new Saves(folder, new OwnJar(jar.toString()));
        saves.first();

        Files.writeString(jar, "a new release");
        Files.writeString(folder.resolve("Formula.java"), Solutions.model().text("Formula") + "\n");

        assertThatThrownBy(() -> saves.next(complaint -> {})).isInstanceOf(CancellationException.class);
    }
}
