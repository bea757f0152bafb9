package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;

class FeedbackTest {
    private static final String MOODLE = "_assignsubmission_file/Formula.java";

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path temp) {
        desk = new Desk(temp);
    }

    @Test
    void anEntryHoldsOneStudentsReportAndNothingElse() throws IOException {
        desk.files("Zebedee_x_1" + MOODLE, "Quentin_2" + MOODLE).mark();
        Files.writeString(desk.out.resolve("students/Quentin-2/questions.html"), "for staff");
        desk.mark(desk.adjustments("Quentin,total,add,1,Bereavement\n"));

        Map<String, String> zip = Runs.feedback(desk.out);
        assertThat(zip)
                .containsOnlyKeys(
                        "Quentin-2_2_assignsubmission_file/report.html",
                        "Zebedee-x-1_1_assignsubmission_file/report.html");
        assertThat(zip.get("Zebedee-x-1_1_assignsubmission_file/report.html"))
                .isEqualTo(desk.read("students/Zebedee_x-1/report.html"))
                .doesNotContain("Quentin", "Bereavement");
    }

    @Test
    void plainFoldersGoBackToMoodleOnlyWithItsWorksheet() throws IOException {
        desk.files("ann/Formula.java")
                .mark(desk.sheet("worksheet", "Identifier,Full name,Grade\nParticipant 8,Ann,\n"));
        assertThat(Runs.feedback(desk.out)).containsOnlyKeys("ann_8_assignsubmission_file/report.html");

        desk.mark();
        assertThat(desk.out.resolve("feedback.zip")).doesNotExist();
    }

    @Test
    void aMoodleGroupsNumberIsNeverSentAsAParticipants() throws IOException {
        assertThat(desk.files("Team 3_1" + MOODLE, "Gruppe A_2" + MOODLE).mark())
                .contains("leaves out 2");
        assertThat(desk.out.resolve("feedback.zip")).doesNotExist();
    }

    @Test
    void aParticipantsNumberIsNeverSentWhereItWouldBeReadAsAGroups() throws IOException {
        desk.files("Bits_2" + MOODLE, "cid/Formula.java").mark("--platform=moodle 4.5", desk.sheet("roster", """
                Identifier,Full name,Group,Grade
                Participant 1,Ann,Bits,
                Participant 7,Cid,Bytes,
                """));

        assertThat(Runs.feedback(desk.out)).containsOnlyKeys("Bits-2_2_assignsubmission_file/report.html");
    }

    @Test
    void aPairThatOnlyTheRosterKnowsGetsAReportEach() throws IOException {
        desk.files("Ann_1" + MOODLE).mark(desk.sheet("roster", """
                Identifier,Full name,Grade,Upload
                Participant 1,Ann,,Ann-1
                Participant 7,Bob,,Ann-1
                """));

        assertThat(Runs.feedback(desk.out))
                .containsOnlyKeys(
                        "Ann-1-Ann_1_assignsubmission_file/report.html",
                        "Ann-1-Bob_7_assignsubmission_file/report.html");
    }

    @Test
    void nothingGoesBackBeforeItsManualItemIsSetAndNothingPrivateAfter(@TempDir Path course) throws IOException {
        Path file = Files.writeString(
                course.resolve("course.yaml"), "format: 1\ndeadlines:\n  lab: {stages: [1], manual: {style: 10}}\n");
        desk.files("Ann_1" + MOODLE, "Bob_2" + MOODLE)
                .mark("--course=" + file, "--deadline=lab", desk.sheet("roster", """
                                Identifier,Full name,Grade,Maximum grade,Feedback comments
                                Participant 1,Ann,,110,
                                Participant 2,Bob,,110,
                                """), desk.sheet("adjustments", """
                                student,item,action,value,reason,marker,private
                                Ann,style,set,7,Clear names,Zebedee,Suspicious
                                """));

        assertThat(desk.read("worksheet.csv")).contains("Ann,17,110,", "Bob,,110,\n");
        assertThat(desk.read("canvas.csv")).contains("Ann").doesNotContain("Bob");
        assertThat(Runs.feedback(desk.out)).containsOnlyKeys("Ann-1_1_assignsubmission_file/report.html");
        assertThat(desk.read("worksheet.csv") + desk.read("grades.csv") + Runs.feedback(desk.out))
                .contains("Clear names")
                .doesNotContain("Zebedee", "Suspicious");
    }

    @Test
    void theSeedIsInNothingThatGoesBack() throws IOException {
        desk.files("Ann_1" + MOODLE)
                .mark(
                        "--seed=48213",
                        desk.sheet("roster", "Identifier,Full name,Grade,Feedback comments\nParticipant 1,Ann,,"));
        assertThat(desk.read("worksheet.csv") + Runs.feedback(desk.out))
                .contains("satlab: 10 of 100", "<html")
                .doesNotContain("48213");

        desk.files("ann_5012_881_Formula.java").mark("--seed=48213");
        assertThat(Runs.feedback(desk.out).values()).singleElement().asString().doesNotContain("48213");
    }

    @Test
    void canvasGetsAFileOfTheAttachmentsOwnKind() throws IOException {
        desk.download(new Uploads()
                        .with(
                                "ann_5012_881_work.zip",
                                new Uploads()
                                        .with("Formula.java", Desk.worth(10))
                                        .zip())
                        .with("bob_LATE_5013_882_Formula.java", Desk.worth(20))
                        .with("cid_5014_text.html", ""))
                .mark(desk.adjustments("bob-5013,total,add,1,Bonus\n"));

        Map<String, String> zip = Runs.feedback(desk.out);
        assertThat(zip).containsOnlyKeys("student_5012_881_report.zip", "student_5013_882_report.java");
        assertThat(zip.get("student_5012_881_report.zip")).startsWith("{report.html=<!DOCTYPE html>");
        assertThat(zip.get("student_5013_882_report.java").lines())
                .startsWith("// Final mark: 21 / 100")
                .allMatch(line -> line.startsWith("//"));
    }
}
