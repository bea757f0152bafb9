package satlab.grader.classroom;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.formats.BadInput;
import satlab.grader.classroom.folder.FileSet;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Uploads;
import satlab.grader.course.Rubric;
import satlab.grader.source.Submission;

/** A run's files are one unit, and a rerun says what it changed. */
class RerunTest {
    /** What the release with {@code run.json} 1 wrote for a deadline and its gradebook, and the sheets that it read. */
    private static final Path RELEASED = Path.of("src/test/resources/satlab/grader/classroom/released-term");

    @TempDir
    Path temp;

    private Desk desk;

    @BeforeEach
    void open() throws IOException {
        desk = new Desk(temp).files("ann/Formula.java", "bob/Formula.java");
    }

    @Test
    void listsWhoseGradeMovedAndWhyAndKeepsTheList() throws IOException {
        String roster = desk.sheet("roster", "name,submitted\nann,2026-10-06 09:00\nbob,2026-10-01 09:00\ncid,\n");
        desk.mark(roster);
        assertThat(desk.mark(roster)).doesNotContain("moved");
        assertThat(desk.out.resolve("history.csv")).doesNotExist();

        String appeal = desk.adjustments("bob,total,add,5,Appeal\n");
        assertThat(desk.mark(roster, appeal, "--due=2026-10-05", "--late-penalty=4"))
                .contains("2 grades moved", "ann: from 10 to 6 (lateness)", "bob: from 20 to 25 (adjustment)");
        desk.files("ann/Formula.java", "cid/Formula.java", "bob/Formula.java").mark(roster, appeal);
        desk.mark(roster, appeal);

        assertThat(history())
                .containsExactly(
                        "1 ann 10 6 lateness",
                        "1 bob 20 25 adjustment",
                        "2 ann 6 10 lateness",
                        "2 bob 25 35 upload",
                        "2 cid missing 20 upload");
    }

    @Test
    void aNewStudentAFormerOneAndAnEditByHandAreListedToo() throws IOException {
        desk.mark();
        desk.files("ann/Formula.java", "bob/Formula.java", "cid/Formula.java").mark();
        desk.files("ann/Formula.java", "bob/Formula.java").mark();
        Files.writeString(
                desk.out.resolve("grades.csv"), desk.read("grades.csv").replace("ann,ann,10,", "ann,ann,15,"));
        desk.mark();
        assertThat(desk.mark("--decimal-comma")).doesNotContain("moved");

        assertThat(history())
                .containsExactly(
                        "1 cid none 30 upload", "2 cid 30 none upload", "3 ann 15 10 grades.csv had been edited");
    }

    @Test
    void namesTheRubricAndTheGrader() throws IOException {
        desk.files("ann/Formula.java").mark();
        String terms = RunRecord.yaml(Rubric.standard());
        Path rubric = Files.writeString(
                temp.resolve("mine.yaml"),
                terms.replaceFirst("complement: \\{points: \\d+", "complement: {points: 77"));
        assertThat(desk.mark("--rubric=" + rubric)).containsPattern("ann: from 10 of 100 to 10 of 17\\d \\(rubric\\)");

        for (String file : List.of("run.json", "students/ann/stamp.txt")) {
            Files.writeString(desk.out.resolve(file), desk.read(file).replaceFirst("grader(\": \"| )", "$0old"));
        }
        Submission mended = Collector.collect(
                new Uploads().with("Formula.java", Desk.worth(12)).in(temp.resolve("ann")));
        desk.marker = (submission, plan, grader) -> Desk.stated(mended, plan);
        assertThat(desk.mark("--rubric=" + rubric)).contains("ann: from 10 to 12 (grader)");
    }

    @Test
    void anotherStageNeedsAnotherFolder() throws IOException {
        desk.mark();
        Path old = temp.resolve("old");
        PathUtils.copyDirectory(Runs.RELEASED, old);

        for (Path out : List.of(desk.out, old)) {
            Map<Path, String> before = Runs.contents(out);
            assertThat(Desk.run(2, "grade-class", desk.source, "--out", out, "--stage=2"))
                    .contains("holds the marks of stage 1", "--replace");
            assertThat(Runs.contents(out)).isEqualTo(before);
            Desk.run(0, "grade-class", desk.source, "--out", out, "--stage=2", "--replace");
        }
    }

    @Test
    void aStoppedRunLeavesTheOldExportsAndAFolderThatNothingReads() throws IOException {
        desk.mark();
        String grades = desk.read("grades.csv");
        Markers.Marker stated = desk.marker;
        desk.files("bob/Formula.java", "ann/Formula.java").marker = (submission, plan, grader) -> {
            if (submission.name().equals("bob")) {
                throw new BadInput("stopped");
            }
            return stated.mark(submission, plan, grader);
        };

        assertThatThrownBy(() -> desk.mark("--jobs=1")).hasMessage("stopped");

        assertThat(desk.read("grades.csv")).isEqualTo(grades);
        assertThat(Desk.run(2, "gradebook", desk.out, "--out", temp.resolve("book")))
                .contains("is unfinished");
        desk.marker = stated;
        assertThat(desk.mark()).contains("ann: from 10 to 20 (upload)", "bob: from 20 to 10 (upload)");
        Desk.run(0, "gradebook", desk.out, "--out", temp.resolve("book"));
    }

    @Test
    void aKillWhileTheFilesAreSwappedLosesNoHistory() throws IOException {
        desk.mark();
        FileSet.unsettle(desk.out);
        Path aside = Files.createDirectory(desk.out.resolve(".satlab-old"));
        for (String name : List.of("grades.csv", "run.json", "run-basis.json")) {
            Files.move(desk.out.resolve(name), aside.resolve(name));
        }
        Files.writeString(desk.out.resolve("grades.csv"), "the killed run's");

        assertThat(desk.mark(desk.adjustments("ann,total,add,1,Appeal\n"))).contains("ann: from 10 to 11 (adjustment)");
        assertThat(aside).doesNotExist();
    }

    @Test
    void aFileThatIsOpenElsewhereStopsTheRunBeforeAnythingChanges() throws IOException {
        desk.mark();
        Map<Path, String> before = Runs.contents(desk.out);
        String appeal = desk.adjustments("ann,total,add,1,Appeal\n");

        try (FileChannel spreadsheet = FileChannel.open(desk.out.resolve("grades.csv"), WRITE)) {
            spreadsheet.lock();
            assertThatThrownBy(() -> desk.mark(appeal)).hasMessageContainingAll("grades.csv", "close the file");
        }

        assertThat(Runs.contents(desk.out)).isEqualTo(before);
    }

    @Test
    void aWriteThatFailsLeavesEveryOldFile() throws IOException {
        desk.mark();
        Map<Path, String> before = Runs.contents(desk.out);

        assertThatThrownBy(() -> {
                    try (FileSet files = new FileSet(desk.out, ClassFiles.NAMES)) {
                        files.put("grades.csv", "new");
                        files.put("index.html", out -> {
                            throw new IOException("No space left on device");
                        });
                        files.commit();
                    }
                })
                .hasMessageContaining("No space");

        assertThat(Runs.contents(desk.out)).isEqualTo(before);
    }

    @Test
    void aTermOfTheLastReleaseOpensAndARerunSaysWhatMoved() throws IOException {
        PathUtils.copyDirectory(RELEASED, temp.resolve("marks"));
        Path lab = temp.resolve("marks/lab1");
        Path book = temp.resolve("marks/term");

        Desk.run(0, "gradebook", lab, "--out", book);

        assertThat(Desk.table(book.resolve("gradebook.csv"), "id,score,lab1,status"))
                .startsWith(Desk.table(RELEASED.resolve("term/gradebook.csv"), "id,score,lab1,status")
                        .subList(0, 2)
                        .toArray(String[]::new))
                .endsWith("Student-C 0 - missing");
        assertThat(book.resolve("index.html")).content().contains("1 day late: \u22121", "extension", "staff: +1");

        Path source = new Uploads()
                .under("Student A_11_assignsubmission_file/", Runs.answer("-literal"))
                .under("Student B_12_assignsubmission_file/", Runs.answer("-literal"))
                .in(temp.resolve("class"));
        Desk.run(
                0,
                "grade-class",
                source,
                "--out",
                lab,
                Runs.EXERCISES,
                "--seed=7",
                "--jobs=1",
                "--roster=" + RELEASED.resolve("sheet.csv"),
                "--due=2026-10-05T23:59",
                "--late-penalty=50");

        desk.out = lab;
        assertThat(history())
                .containsExactly(
                        "1 Student-A-11 3 2 lateness", "1 Student-B-12 3 2 upload, grader, adjustment, lateness");
    }

    private List<String> history() throws IOException {
        return Desk.table(desk.out.resolve("history.csv"), "rerun,id,from,to,why");
    }
}
