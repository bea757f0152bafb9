package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.classroom.Runs.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;
import satlab.grader.course.Rubric;

/** What a folder of marks keeps, for a rerun or an appeal long after. */
class MarksFolderTest {
    @TempDir
    Path temp;

    @Test
    void aFolderOfTheLastReleaseSurvivesARerunInPlace() throws IOException {
        Path out = temp.resolve("marks");
        PathUtils.copyDirectory(Runs.RELEASED, out);
        Files.writeString(out.resolve("rubric.yaml"), "the instructor's own");
        Files.writeString(out.resolve("students/Student-A-11/notes.txt"), "these too");
        Path source = new Uploads()
                .under("Student A_11_assignsubmission_file/", answer("-literal"))
                .under("Student B_12_assignsubmission_file/", answer("literal"))
                .with("Student C_13_assignsubmission_file/work.pdf", "%PDF")
                .in(temp.resolve("class"));

        Desk.run(0, "grade-class", source, "--out", out, Runs.EXERCISES, "--jobs=1");

        List<String> before = Files.readAllLines(Runs.RELEASED.resolve("grades.csv"));
        assertThat(Files.readAllLines(out.resolve("grades.csv")))
                .zipSatisfy(before, (now, then) -> assertThat(now).startsWith(then + ","));
        assertThat(out.resolve("worksheet.csv")).hasSameBinaryContentAs(Runs.RELEASED.resolve("worksheet.csv"));
        assertThat(out.resolve("rubric.yaml")).hasContent("the instructor's own");
        assertThat(out.resolve("students/Student-A-11/notes.txt")).exists();
    }

    @Test
    void theFolderAndTheUploadAreEnoughToMarkItAgain() throws IOException {
        Path rubric = Files.writeString(
                temp.resolve("mine.yaml"),
                Rubric.standard().yaml().replace("complement: {points: 2,", "complement: {points: 3.25,"));
        Rubric terms = Rubric.read(rubric);
        Path source = new Uploads().under("ann/", answer("-Math.abs(literal)")).in(temp.resolve("class"));
        Path out = temp.resolve("marks");
        Desk.run(
                0,
                "grade-class",
                source,
                "--out",
                out,
                Runs.EXERCISES,
                "--seed=77",
                "--rubric",
                rubric,
                "--due=2026-10-05T12:00Z");
        Files.delete(rubric);

        JsonNode run = new ObjectMapper().readTree(out.resolve("run.json").toFile());
        assertThat(run.get("version").asText()).isNotBlank();
        assertThat(run.at("/flags/--due").asText()).isEqualTo("2026-10-05T12:00Z");
        assertThat(Rubric.read(out.resolve(run.get("rubric").asText()))).isEqualTo(terms);
        Map<String, Path> files =
                Map.of("UPLOAD", source.resolve("ann"), "run-rubric.yaml", out.resolve("run-rubric.yaml"));
        Object[] appeal = (run.get("appeal").asText() + " --format=json").split(" ", -1);
        assertThat(Desk.run(
                        0,
                        List.of(appeal).stream()
                                .map(word -> files.containsKey(word) ? files.get(word) : word)
                                .toArray()))
                .endsWith(Files.readString(out.resolve("students/ann/report.json")));
    }

    @Test
    void warnsOfAnotherSeedAndNeverReplacesASheetThatItReads() throws IOException {
        Desk desk = new Desk(temp).files("ann/Formula.java");
        desk.mark("--seed=5");

        assertThat(desk.mark()).contains("the last run had --seed 5");
        assertThatThrownBy(() -> desk.mark("--roster=" + desk.out.resolve("grades.csv")))
                .hasMessageContaining("would replace it");
    }
}
