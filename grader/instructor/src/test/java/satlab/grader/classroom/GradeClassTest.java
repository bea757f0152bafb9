package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.classroom.Runs.EXERCISES;
import static satlab.grader.classroom.Runs.answer;
import static satlab.grader.classroom.Runs.contents;
import static satlab.grader.classroom.Runs.grades;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.Main;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.collect.Uploads;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Rubric;
import satlab.testing.Solutions;

class GradeClassTest {
    @TempDir
    Path temp;

    @Test
    void everyStudentOfADownloadGetsOneRowAndNoFalseZero() throws IOException {
        Uploads download = new Uploads()
                .under("Ștefan Țăranu_7_assignsubmission_file/", answer("-literal"))
                .with("=1+1_8_assignsubmission_file/work.zip", answer("literal").zip())
                .with("Pdf_9_assignsubmission_file/work.pdf", "%PDF")
                .under("Slip_10_assignsubmission_file/../../", answer("-literal"))
                .with("Later_11_assignsubmission_file/Solver.java", "class Solver {}");
        Path source = Files.write(temp.resolve("download.zip"), download.zip());
        Path sheet = Files.writeString(
                temp.resolve("sheet.csv"),
                "Identifier,Full name,Grade,Maximum Grade\nParticipant 8,=1+1,,10\nParticipant 9,Pdf,,10\n");
        Path out = temp.resolve("out");

        assertThat(mark(source, out, "--worksheet=" + sheet)).contains("Not marked", "Pdf-9: work.pdf is a PDF");
        Map<String, Map<String, String>> rows = grades(out);
        assertThat(rows).containsOnlyKeys("Stefan-Taranu-7", "1-1-8", "Pdf-9", "Slip-10", "Later-11");
        assertThat(rows.get("Stefan-Taranu-7"))
                .containsAllEntriesOf(Map.of("name", "Ștefan Țăranu", "score", "4", "percent", "100", "stage1", "4"));
        assertThat(rows.get("1-1-8"))
                .containsAllEntriesOf(Map.of("name", "'=1+1", "score", "2", "complement", "0", "status", "marked"));
        Map.of("Pdf-9", "PDF", "Slip-10", "points outside", "Later-11", "missing from the upload: Formula.java")
                .forEach((id, cause) -> {
                    assertThat(rows.get(id)).containsAllEntriesOf(Map.of("score", "", "status", "not-marked"));
                    assertThat(rows.get(id).get("note")).contains(cause);
                    assertThat(out.resolve(rows.get(id).get("report")))
                            .content()
                            .contains(cause);
                });
        assertThat(Files.readString(out.resolve("worksheet.csv"))).contains("8,'=1+1,5,10", "9,Pdf,,10");

        assertThat(mark(source, out, "--decimal-comma")).contains("5 unchanged", "out of date");
        assertThat(out.resolve("worksheet.csv")).doesNotExist();
        assertThat(Files.readString(out.resolve("grades.csv"))).startsWith("\uFEFFid;name;score;");
    }

    @Test
    void writesACanvasImport() throws IOException {
        Path source = new Uploads()
                .under("popana_LATE_5012_880341_", answer("-literal"))
                .with("textonly_77_text.html", "")
                .in(temp.resolve("class"));
        Path out = temp.resolve("out");
        mark(source, out, "--assignment=SAT solver (321)");
        assertThat(Files.readString(out.resolve("canvas.csv")))
                .isEqualTo("\uFEFFStudent,ID,Section,SAT solver (321)\r\nPoints Possible,,,4\r\npopana,5012,,4\r\n");
        assertThat(grades(out).get("popana-5012")).containsEntry("late", "late");
    }

    @Test
    void marksAgainOnlyWhatChanged() throws IOException {
        Path source = threeStudents();
        Path out = temp.resolve("out");
        assertThat(list(source, out)).contains("3 done now");
        Map<Path, String> first = contents(out);
        assertThat(list(threeStudents(), out)).contains("0 done now");

        Files.writeString(out.resolve("students/a/report.json"), "{\"format\": 1, \"sco");
        Files.writeString(out.resolve("students/a/report.html.part"), "left by a killed run");
        assertThat(list(source, out)).contains("1 done now");
        assertThat(contents(out)).isEqualTo(first);

        new Uploads().with("Formula.java", Desk.worth(4)).in(source.resolve("b"));
        PathUtils.deleteDirectory(source.resolve("c"));
        assertThat(list(source, out)).contains("1 done now, 1 unchanged", "no longer in the class");
        assertThat(grades(out)).containsOnlyKeys("a", "b");
        assertThat(grades(out).get("b")).containsEntry("score", "4");

        assertThat(list(source, out, "--seed=2")).contains("2 done now");
        Path rubric = Files.writeString(
                temp.resolve("rubric.yaml"),
                RunRecord.yaml(Rubric.standard())
                        .replaceFirst("complement: \\{points: \\d+", "complement: {points: 77"));
        assertThat(list(source, out, "--seed=2", "--rubric=" + rubric)).contains("2 done now");
        assertThat(Double.valueOf(grades(out).get("b").get("max"))).isGreaterThan(170);

        Path stamp = out.resolve("students/a/stamp.txt");
        Files.writeString(stamp, Files.readString(stamp).replace(Digest.ofGrader(), "another"));
        assertThat(list(source, out, "--seed=2", "--rubric=" + rubric)).contains("1 done now");
    }

    @Test
    void joinedShardsEqualOneRun() throws IOException {
        Path source = threeStudents();
        Path joined = temp.resolve("joined");
        for (int index = 1; index <= 2; index++) {
            Path part = temp.resolve("part" + index);
            assertThat(list(source, part, "--shard=" + index + "/2")).contains((3 - index) + " done now");
            assertThat(part.resolve("grades.csv")).doesNotExist();
            PathUtils.copyDirectory(part, joined, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(list(source, joined)).contains("0 done now");
        list(source, temp.resolve("whole"), "--jobs=2");
        assertThat(contents(joined)).isEqualTo(contents(temp.resolve("whole")));
    }

    @Test
    void aLinkedStudentIsRefusedAndAnEmptyOneIsListed() throws IOException {
        Path source = Files.createDirectories(temp.resolve("class/empty")).getParent();
        Files.createSymbolicLink(source.resolve("linked"), answer("-literal").in(temp.resolve("elsewhere")));
        assertThat(mark(source, temp.resolve("out"))).contains("empty: there are no source files", "it is a link");
    }

    @Test
    void overwritesNothingThatIsNotItsOwn() throws IOException {
        Path source = threeStudents();
        Path other = new Uploads().with("grades.csv", "last year's").in(temp.resolve("other"));
        Path alias = Files.createSymbolicLink(temp.resolve("alias"), source);
        Map<Path, String> before = contents(temp);
        assertThat(run(2, source, "--out", other)).contains("not written by grade-class");
        assertThat(run(2, source, "--out", other.resolve("grades.csv"))).contains("not written by grade-class");
        for (Path out : new Path[] {source, source.resolve("marks"), alias.resolve("a/marks"), temp}) {
            assertThat(run(2, source, "--out", out)).contains("one inside the other");
        }
        Path out = temp.resolve("out");
        assertThat(run(2, source, "--out", out, "--shard=0/2")).contains("I from 1 to N");
        assertThat(run(2, source, "--out", out, "--jobs=0")).contains("--jobs");
        assertThat(run(2, source, "--out", out, "--worksheet", other.resolve("grades.csv")))
                .contains("not a Moodle");
        assertThat(run(2, other.resolve("grades.csv"), "--out", out)).contains("a folder or a zip");
        assertThat(run(2, temp.resolve("absent"), "--out", out)).contains("no such file");
        assertThat(contents(temp)).isEqualTo(before);

        try (OutputFolder busy = OutputFolder.open(out, source, new Shard(1, 2), CourseFile.NONE)) {
            assertThat(run(2, source, "--out", out)).contains("another grade-class");
            assertThat(busy.ids()).isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void theExampleClassShowsWhatItsNamesSay() throws IOException {
        Path out = temp.resolve("out");
        run(0, Solutions.ROOT.resolve("examples/class"), "--out", out, "--stage=1", "--jobs=1");
        Map.of(
                        "wrong-answers", "\"failed\"",
                        "broken-rules", "\"no-round-trip\"",
                        "compile-error", "\"not-compiled\"",
                        "endless-loop", "\"over-budget\"",
                        "misnamed-file", "package line is missing",
                        "no-code", "text entry")
                .forEach((id, shown) -> assertThat(out.resolve("students/" + id + "/report.json"))
                        .content()
                        .contains(shown));
        assertThat(grades(out).get("good-start")).containsEntry("score", "56").containsEntry("status", "marked");
    }

    private Path threeStudents() throws IOException {
        return new Uploads()
                .under("a/", answer("-literal"))
                .under("b/", answer("literal"))
                .under("c/", answer("no such thing"))
                .in(temp.resolve("class"));
    }

    /** For what does not depend on the marks: each upload states its own, and no worker starts. */
    private String list(Path source, Path out, String... flags) throws IOException {
        Desk desk = new Desk(temp);
        desk.source = source;
        desk.out = out;
        return desk.mark(flags);
    }

    private static String mark(Path source, Path out, String... flags) {
        boolean oneJob = Stream.of(flags).noneMatch(flag -> flag.startsWith("--jobs"));
        Stream<Object> usual = Stream.of(source, "--out", out, EXERCISES, "--jobs=1");
        return run(
                0, Stream.concat(usual.limit(oneJob ? 5 : 4), Stream.of(flags)).toArray());
    }

    private static String run(int exitCode, Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter both = new PrintWriter(output);
        String[] words = Stream.concat(Stream.of("grade-class"), Stream.of(arguments))
                .map(Object::toString)
                .toArray(String[]::new);
        assertThat(Main.run(words, both, both)).as("%s", output).isEqualTo(exitCode);
        return output.toString();
    }
}
