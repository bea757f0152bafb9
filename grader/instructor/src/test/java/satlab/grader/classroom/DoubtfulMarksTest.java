package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static satlab.grader.classroom.Runs.answer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;
import satlab.grader.mark.MachineFault;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.testing.Solutions;

/** A mark that may be wrong is never plain {@code marked}. */
class DoubtfulMarksTest {
    private static final String MOODLE = "_assignsubmission_file/Formula.java";

    @TempDir
    Path temp;

    @Test
    void aFaultOfTheMachineIsNeitherStoredNorExportedAndTheNextRunMarksIt() throws IOException {
        Desk desk = new Desk(temp).files("Ann_1" + MOODLE, "Bob_2" + MOODLE);
        String worksheet = desk.sheet("worksheet", """
                Identifier,Full name,Grade,Maximum Grade,Feedback comments
                Participant 1,Ann,,100,
                Participant 2,Bob,,100,
                """);
        Markers.Marker sound = desk.marker;
        desk.marker = (submission, plan, grader) -> {
            if (submission.name().equals("Bob")) {
                throw new MachineFault("the worker was killed", null);
            }
            return sound.mark(submission, plan, grader);
        };

        assertThat(desk.mark(worksheet)).contains("Not marked", "Bob-2: the worker was killed");
        assertThat(desk.grades("id,score,status")).containsExactly("Ann-1 10 marked", "Bob-2 - not-marked");
        assertThat(desk.out.resolve("students/Bob-2")).doesNotExist();
        assertThat(desk.read("worksheet.csv")).endsWith("Participant 2,Bob,,100,\n");
        assertThat(desk.read("canvas.csv")).doesNotContain("Bob");
        assertThat(Runs.feedback(desk.out)).hasSize(1);

        desk.marker = sound;
        assertThat(desk.mark(worksheet)).contains("1 done now, 1 unchanged");
        assertThat(desk.row("Bob-2")).containsEntry("score", "20");
    }

    @Test
    void aNoteForStaffAsksForALookAndStaysOffTheStudentsPage() throws IOException {
        Desk desk = new Desk(temp).files("ann/Formula.java");
        desk.marker = (submission, plan, grader) ->
                Desk.stated(submission.withNotes(List.of(Note.forStaff("may be a loop", Place.NONE))), plan);
        desk.mark();

        // The page is written again, from the stored report.
        assertThat(desk.mark(desk.adjustments("ann,total,add,1,Bonus\n"))).contains("0 done now");
        assertThat(desk.grades("status,note")).containsExactly("review may be a loop");
        assertThat(desk.read("students/ann/report.html")).contains("Bonus").doesNotContain("may be a loop");
    }

    @Test
    void aMarkThatWasMadeWithoutBubblewrapDoesNotServeWhenItIsRequired() throws IOException {
        Desk desk = new Desk(temp).files("ann/Formula.java");
        desk.mark();

        assertThat(desk.mark("--require-bubblewrap")).contains("1 done now");
    }

    @Test
    void aBetterCopyAndAMissingEarlierStageAskForALook() throws IOException {
        Path source = new Uploads()
                .under("copies/", answer("literal"))
                .under("copies/backup-10-01/", answer("-literal"))
                .under("safe/", answer("-literal"))
                .under("safe/backup-10-01/", answer("literal"))
                .in(temp.resolve("class"));
        Path out = temp.resolve("out");
        Desk.run(0, "grade-class", source, "--out", out, Runs.EXERCISES, "--jobs=1");

        assertThat(Desk.table(out.resolve("grades.csv"), "id,score,status"))
                .containsExactly("copies 2 review", "safe 4 marked");
        assertThat(Runs.grades(out).get("copies").get("note")).contains("another copy would score more");

        Path stage2 = Solutions.ROOT.resolve("extended-formula/src/main/java/satlab/extended/ExtendedFormula.java");
        Path alone = new Uploads()
                .with("ann/ExtendedFormula.java", Files.readString(stage2))
                .in(temp.resolve("later"));
        Desk.run(0, "grade-class", alone, "--out", temp.resolve("out2"), "--exercise=firstUnitClause", "--jobs=1");

        Map<String, String> row = Runs.grades(temp.resolve("out2")).get("ann");
        assertThat(row).containsEntry("status", "review");
        assertThat(row.get("note")).contains("Formula.java", "--carry-forward");
    }
}
