package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.classroom.Desk.worth;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;

/** Downloads and sheets that could put a mark on the wrong student, or on the wrong scale. */
class WhoIsWhoTest {
    private static final String MOODLE = "_assignsubmission_file/Formula.java";
    private static final String CANVAS_EXPORT = """
            Student,ID,SIS User ID,SIS Login ID,Section,SAT 1 (321),SAT 2 (322),Current Score
                Points Possible,,,,,10.00,25.00,(read only)
            "A, Student",5014,s1,sa,One,,,
            "B, Student",5015,s2,sb,One,,,
            "Student, Test",9,,,One,,,
            """;

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path temp) {
        desk = new Desk(temp);
    }

    @Test
    void moodleGroupsThatDifferOnlyInADotKeepTheirOwnGrades() throws IOException {
        desk.files("Team 1.11_1" + MOODLE, "Team 11.1_2" + MOODLE).mark(desk.sheet("worksheet", """
                Identifier,Full name,Group,Grade,Maximum Grade
                Participant 1,A,Team 11.1,,100
                Participant 2,B,Team 1.11,,100
                """));

        assertThat(desk.read("worksheet.csv")).contains("A,Team 11.1,20,", "B,Team 1.11,10,");
    }

    @Test
    void aGroupNamedLikeTheMaximumGetsOnlyItsOwnRows() throws IOException {
        desk.files("10_7" + MOODLE).mark(desk.sheet("worksheet", """
                Identifier,Full name,Group,Grade,Maximum Grade
                Participant 1,A,10,,10
                Participant 7,B,11,,10
                """));

        assertThat(desk.read("worksheet.csv")).contains("A,10,1,10", "B,11,,10");
    }

    @Test
    void blackboardUsersKeepWhatStandsBeforeAnUnderscore() throws IOException {
        String attempt = "_attempt_2026-10-05-09-30-00_Formula.java";
        desk.files("Lab_1_a_smith" + attempt, "Lab_1_b_smith" + attempt).mark();

        assertThat(desk.grades("id,score")).containsExactly("a_smith 10", "b_smith 20");
    }

    @Test
    void aBlackboardReceiptSaysWhereTheUserStarts() throws IOException {
        String attempt = "Lab_1_a_smith_attempt_2026-10-05-09-30-00";
        desk.download(new Uploads()
                        .with(attempt + "_Formula.java", worth(10))
                        .with(attempt + ".txt", "Name: Student A (a_smith)\r\nAssignment: Lab 1\r\n"))
                .mark("--out-of=10");

        assertThat(desk.read("blackboard.csv")).isEqualTo("Username,satlab stage 1\na_smith,1\n");
    }

    @Test
    void blackboardsLaterAttemptWinsOverAnEarlierZip() throws IOException {
        byte[] early = new Uploads()
                .with("formula/src/main/java/satlab/formula/Formula.java", worth(90))
                .zip();
        desk.download(new Uploads()
                        .with("Lab_ana_attempt_2026-10-04-09-30-00_work.zip", early)
                        .with("Lab_ana_attempt_2026-10-05-09-30-00_Formula.java", worth(40)))
                .mark();

        assertThat(desk.grades("id,score,submitted")).containsExactly("ana 40 2026-10-05T09:30");
    }

    @Test
    void aLaterAttemptWithNoCodeDoesNotMakeTheMarkedOneLate() throws IOException {
        desk.download(new Uploads()
                        .with("Lab_ana_attempt_2026-10-01-09-30-00_Formula.java", worth(20))
                        .with("Lab_ana_attempt_2026-10-05-09-30-00_Formula.java", worth(40))
                        .with("Lab_ana_attempt_2026-10-08-09-30-00_notes.txt", "I forgot my name"))
                .mark("--due=2026-10-05T23:59", "--late-penalty=10");

        assertThat(desk.grades("score,status,submitted")).containsExactly("40 review 2026-10-05T09:30");
    }

    @Test
    void aCanvasNameThatEndsInANumberNeedsTheRoster() throws IOException {
        desk.files("team_101_5014_880343_Formula.java").mark();

        assertThat(desk.grades("status,owner")).containsExactly("review unsure");
        assertThat(desk.read("canvas.csv")).doesNotContain("101", "5014");
        assertThat(desk.out.resolve("feedback.zip")).doesNotExist();

        desk.mark(desk.sheet("roster", CANVAS_EXPORT), "--assignment=SAT 1");

        assertThat(desk.grades("name,status")).containsExactly("B, Student missing", "A, Student marked");
        assertThat(desk.read("canvas.csv")).endsWith("\"A, Student\",5014,,1\n");
    }

    @Test
    void canvasGetsTheMarkOnItsOwnScale() throws IOException {
        desk.files("astudent_5014_88_Formula.java");

        assertThat(desk.mark("--assignment=SAT 2 (322)")).contains("maximum in Canvas is unknown");
        assertThat(desk.mark("--assignment=SAT 2 (322)", "--out-of=50")).doesNotContain("unknown");
        assertThat(desk.read("canvas.csv")).endsWith("Points Possible,,,50\nastudent,5014,,5\n");
        assertThat(desk.mark("--assignment=SAT 2 (322)", desk.sheet("roster", CANVAS_EXPORT)))
                .doesNotContain("unknown");
        assertThat(desk.read("canvas.csv")).contains("Section,SAT 2 (322)\n", "5014,,2.5\n");
        assertThat(desk.grades("score,max")).contains("10 100");
    }

    @Test
    void twoDeadlinesDoNotShareACanvasColumn() throws IOException {
        desk.files("astudent_5014_88_Formula.java").mark();
        assertThat(desk.read("canvas.csv")).startsWith("Student,ID,Section,satlab stage 1\n");

        desk.mark("--stage=2", "--replace");
        assertThat(desk.read("canvas.csv")).startsWith("Student,ID,Section,satlab stage 1+2\n");
    }

    @Test
    void anAnonymousCanvasDownloadHasNoImportFile() throws IOException {
        desk.files("astudent_5014_88_Formula.java").mark();

        assertThat(desk.files("anon_x7Kq2_88_Formula.java").mark()).contains("no canvas.csv", "anonymous");
        assertThat(desk.out.resolve("canvas.csv")).doesNotExist();
        assertThat(Runs.feedback(desk.out)).containsOnlyKeys("anon_x7Kq2_88_report.java");
    }

    @Test
    void onlyOurOwnTextOfAMoodleCommentIsReplaced() throws IOException {
        desk.files("A_1" + MOODLE).mark(desk.sheet("worksheet", """
                Identifier,Full name,Grade,Maximum Grade,Feedback comments
                Participant 1,A,50,100,<p>satlab: 50 of 100</p><p>Raised on appeal.</p>
                """));

        assertThat(desk.read("worksheet.csv"))
                .contains("<p>satlab: 10 of 100 (stage 1: 10 of 100)</p><p>Raised on appeal.</p>");
    }

    @Test
    void moodleDraftsAndLockedRowsAreFlaggedAndOtherRowsAreNotChanged() throws IOException {
        desk.files("A_1" + MOODLE, "B_2" + MOODLE, "C_3" + MOODLE).mark(desk.sheet("worksheet", """
                Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Feedback comments
                Participant 1,A,Draft (not submitted),,100,Yes,
                Participant 2,B,Submitted for grading,55,100,No,
                Participant 3,C,Submitted for grading,,100,Yes,- see me
                Participant 4,D,No submission,,100,Yes,- extension agreed
                Participant 5,E,No submission,7,100,Yes,Agreed
                """));

        assertThat(desk.grades("id,status")).containsExactly("A-1 review", "B-2 review", "C-3 marked");
        assertThat(desk.row("A-1").get("note")).contains("draft");
        assertThat(desk.row("B-2").get("note")).contains("locked");
        assertThat(desk.read("worksheet.csv"))
                .contains("B,Submitted for grading,55,100,No,\n", "\n- see me")
                .doesNotContain("'", "Participant 4", "Participant 5");
    }

    @Test
    void brightspaceFilesAndAttemptsMakeOneRow() throws IOException {
        desk.download(new Uploads()
                .with("31-9 - Student A - Oct 5, 2026 930 AM - Formula.java", worth(30))
                .with("31-9 - Student A - Oct 5, 2026 930 AM - Solver.java", "class Solver {}")
                .with("31-9 - Student A - Oct 5, 2026 1205 AM - Formula.java", worth(20))
                .with("31-9 - Student A - Sep 30, 2026 1135 PM - Formula.java", worth(10))
                .with("32-9 - Student B - Oct 4, 2026 100 PM/Formula.java", worth(50))
                .with("index.html", ""));

        assertThat(desk.mark(desk.sheet("roster", """
                        OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator
                        #1001,#sa,A,Student,#
                        #1002,#sb,B,Student,#
                        """), "--out-of=10")).contains("unconfirmed");
        assertThat(desk.grades("name,score,submitted"))
                .containsExactly("Student A 30 2026-10-05T09:30", "Student B 50 2026-10-04T13:00");
        assertThat(desk.read("brightspace.csv"))
                .isEqualTo("Username,satlab stage 1 Points Grade,End-of-Line Indicator\nsa,3,#\nsb,5,#\n");
        assertThat(Runs.feedback(desk.out))
                .containsOnlyKeys(
                        "31-9 - Student A - Oct 5, 2026 930 AM/report.html",
                        "32-9 - Student B - Oct 4, 2026 100 PM/report.html");
    }

    @Test
    void iliasGivesARowToEachStudentAndNoneToItsOtherFiles() throws IOException {
        desk.files(
                        "Sheet/Abgaben/A_Student_s_a_17/Formula.java",
                        "Sheet/Abgaben/B_Student_sb_18/Verspätete Abgabe - Formula.java",
                        "Sheet/Feedback_files/A_Student_s_a_17/Formula.java",
                        "Sheet/Sheet.xlsx")
                .mark();

        assertThat(desk.grades("id,score")).containsExactly("A_Student_s_a_17 10", "B_Student_sb_18 20");
        assertThat(Runs.feedback(desk.out).keySet())
                .hasSize(2)
                .allMatch(name -> name.matches("multi_feedback/[^/]+_1[78]/report\\.html"));
    }

    @Test
    void anIliasTeamIsOneSubmissionForAllItsMembers() throws IOException {
        desk.download(new Uploads()
                        .with("Sheet/Abgaben/Team 4/A_Student_sa_17/Formula.java", worth(60))
                        .with("Sheet/Abgaben/Team 4/B_Student_sb_18/Solver.java", "class Solver {}")
                        .with("Sheet/Abgaben/Team 5/C_Student_sc_19/Formula.java", worth(70)))
                .mark(desk.sheet("roster", "login\nsa\nsb\nsc\n"));

        assertThat(desk.grades("login,score")).containsExactly("sa 60", "sb 60", "sc 70");
    }

    @Test
    void anUnknownLayoutOfLooseFilesIsRefused() throws IOException {
        Uploads download = new Uploads();
        for (String student : new String[] {"hw1--Student A--", "hw1--Student B--"}) {
            download.with(student + "Formula.java", worth(10)).with(student + "Solver.java", "class Solver {}");
        }

        assertThatThrownBy(desk.download(download)::mark)
                .hasMessageContainingAll("hw1--Student A--Formula.java", "hw1--Student A--Solver.java", "in a folder");
        assertThat(desk.out).doesNotExist();
    }

    @Test
    void aRosterShowsWhoIsMissingAndWhatIsNobodys() throws IOException {
        String printed = desk.files("student-a/Formula.java", "stranger/Formula.java")
                .mark(desk.sheet("roster", "Name,Email\nStudent A,a@example.org\nStudent B,b@example.org\n"));

        assertThat(desk.grades("id,name,score,status,email"))
                .containsExactly(
                        "stranger stranger 20 review -",
                        "student-a Student A 10 marked a@example.org",
                        "Student-B Student B - missing b@example.org");
        assertThat(printed).contains("Handed in nothing:\n  Student-B".replace("\n", System.lineSeparator()));
        assertThat(desk.read("index.html"))
                .containsSubsequence("belong to nobody", "stranger", "Handed in nothing", "Student B");
        assertThat(desk.read("canvas.csv")).contains("Student A").doesNotContain("stranger", "Student B");
    }

    @Test
    void namesakesGetNoGradeUntilTheRosterSaysWhose() throws IOException {
        String roster = "name,email,upload\nSam Lee,s1@example.org,\nSam Lee,s2@example.org,%s\n";
        desk.files("Sam Lee/Formula.java").mark(desk.sheet("roster", roster.formatted("")));

        assertThat(desk.grades("email,status,owner"))
                .containsExactly("- review unsure", "s1@example.org missing unsure", "s2@example.org missing unsure");

        assertThat(desk.mark(desk.sheet("roster", roster.formatted("Sam-Lee")))).contains("0 done now");
        assertThat(desk.grades("email,score,owner")).containsExactly("s2@example.org 10 -", "s1@example.org - -");
    }

    @Test
    void clonesArePairedByTheLoginAtTheEndOfTheirNames() throws IOException {
        desk.files("cs1-sat-octo/Formula.java", "cs1-sat-octo-cat/Formula.java")
                .mark(desk.sheet("roster", "name,github\nStudent A,Octo-Cat\nStudent B,octo\n"));

        assertThat(desk.grades("name,score")).containsExactly("Student B 10", "Student A 20");
    }

    @Test
    void gitHubClassroomsRosterGivesItsOwnNamesAndNoLogins() throws IOException {
        desk.files("sat-octo/Formula.java", "sat-cat/Formula.java").mark(desk.sheet("roster", """
                "identifier","github_username","github_id","name"
                "A, Student","octo","101","xX_octo_Xx"
                "Student B","cat","102",""
                "Student C","","",""
                """));

        assertThat(desk.grades("name,score,login,student_number"))
                .containsExactly("Student B 20 - -", "A, Student 10 - -", "Student C - - -");
        assertThat(desk.read("canvas.csv")).doesNotContain("octo", "Login");

        desk.mark("--roster=" + desk.out.resolveSibling("roster.csv"), desk.adjustments("octo,total,add,1,Appeal\n"));
        assertThat(desk.grades("name,score")).contains("A, Student 11");
    }

    @Test
    void theInstructorCanSayThatAStrayUploadIsNotSomebodys() throws IOException {
        desk.files("stranger/Formula.java", "ann/Formula.java")
                .mark(desk.sheet("roster", "name,upload\nann,\nbob,none\ncid,\n"));

        assertThat(desk.grades("id,owner")).containsExactly("ann -", "bob -", "cid unsure", "stranger unsure");
    }

    @Test
    void aChangedAddressOnTheWorksheetMakesNobodySurelyMissing() throws IOException {
        desk.files("Ann_1" + MOODLE)
                .mark(
                        desk.sheet("roster", "name,email\nAnn,old@example.org\n"),
                        desk.sheet(
                                "worksheet", "Identifier,Full name,Email,Grade\nParticipant 1,Ann,new@example.org,"));

        assertThat(desk.grades("email,status,owner"))
                .containsExactly("old@example.org missing unsure", "new@example.org review -");
    }

    @Test
    void aSheetMayStillNameANamesakeByAnEarlierReleasesId() throws IOException {
        desk.files("ann/Formula.java")
                .mark(
                        desk.sheet("roster", "name,email\nann,\nSam,s1@example.org\nSam,s2@example.org\n"),
                        desk.adjustments("Sam_2,total,set,70,Sent by email\n"));

        assertThat(desk.grades("email,score")).contains("s1@example.org -", "s2@example.org 70");
    }

    @Test
    void aSemicolonInOneCellDoesNotSpoilARosterWithCommas() throws IOException {
        desk.files("ann/Formula.java").mark(desk.sheet("roster", "name,note\nann,a;b\n\"Lee, Sam\",\n"));

        assertThat(desk.grades("name,status")).containsExactly("ann marked", "Lee, Sam missing");
    }

    @Test
    void aTitleThatCanvasWouldDropIsRefused() throws IOException {
        desk.files("astudent_5014_88_Formula.java");

        assertThatThrownBy(() -> desk.mark("--assignment=Final Grade")).hasMessageContaining("drop its grades");
        assertThat(desk.out).doesNotExist();
    }

    @Test
    void anotherAssignmentsWorksheetIsOnlyAListOfStudents() throws IOException {
        String sheet = "Identifier,Full name,Grade,Maximum Grade\nParticipant 2,Ann,,10\nParticipant 1,Bob,,10\n";
        desk.files("Ann_1" + MOODLE, "Bob_2" + MOODLE);

        assertThatThrownBy(() -> desk.mark(desk.sheet("worksheet", sheet))).hasMessageContaining("another assignment");
        assertThat(desk.mark(desk.sheet("roster", sheet))).contains("only as a list");
        assertThat(desk.grades("name,score")).containsExactly("Ann 10", "Bob 20");
        assertThat(desk.out.resolve("worksheet.csv")).doesNotExist();
    }
}
