package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/** Downloads and worksheets as a running Moodle 4.5.6 gave them. Here every upload is worth full marks. */
class RealMoodleTest {
    private static final Path MOODLE = Path.of("src/test/resources/satlab/grader/classroom/moodle");
    private static final String APPEAL = "li@example.org,total,add,-5,\"Uses f(x) where a < b & c\"\n";

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path temp) {
        desk = new Desk(temp);
        SourceFile full = new SourceFile("Formula.java", "satlab.formula.Formula", Desk.worth(100));
        desk.marker = (submission, plan, grader) ->
                Desk.stated(new Submission(submission.name(), List.of(full), List.of()), plan);
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups.csv", "participants.csv", "participants.xlsx", "participants.ods"})
    void aGroupWithAnAmpersandInItsNameIsPaired(String roster) throws IOException {
        mark("groups.zip", roster);

        assertThat(desk.grades("email,score,status"))
                .contains("li@example.org 100 marked", "obrien@example.org 100 marked", "ana@example.org 100 marked");
    }

    @Test
    void nobodyIsSurelyMissingWhileAnUploadHasNoOwner() throws IOException {
        // The list of participants does not say who is in the default group.
        mark("groups.zip", "participants.csv");
        assertThat(desk.grades("email,status,owner")).contains("jr@example.org missing unsure");

        mark("groups.zip", "groups.csv");
        assertThat(desk.grades("email,status,owner")).contains("jr@example.org marked -", "none@example.org missing -");
    }

    @Test
    void staffSettleAMissingRowByDecidingIt() throws IOException {
        mark("groups.zip", "participants.csv", desk.adjustments("""
                jr@example.org,total,set,70,Sent by email
                none@example.org,total,excuse,,Ill
                """));

        assertThat(desk.grades("email,score,owner"))
                .contains("jr@example.org 70 -", "none@example.org - -", "resub@example.org - unsure");
    }

    @Test
    void moodlesOwnDeadlinesCostNoPoints() throws IOException {
        mark("extension.zip", "extension.csv", "--due=2026-12-01T23:59", "--late-penalty=10");

        assertThat(desk.grades("email,score,status"))
                .contains("li@example.org 100 marked", "late@example.org 100 marked");
    }

    @Test
    void aGroupsReportIsNumberedAsTheNamedReleaseReadsIt() throws IOException {
        String own = desk.adjustments("li@example.org,total,add,-1,Bereavement\n");

        assertThat(mark("groups.zip", "groups.csv", own, "--platform=moodle 4.5"))
                .contains("leaves out 2");
        assertThat(numbers()).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(Runs.feedback(desk.out).values()).noneMatch(report -> report.contains("Bereavement"));

        mark("groups.zip", "groups.csv", own, "--platform=moodle 3.11");
        assertThat(numbers()).containsExactlyInAnyOrder(10, 12, 13, 14, 15, 16, 18);
        assertThat(Runs.feedback(desk.out).entrySet())
                .filteredOn(file -> file.getValue().contains("Bereavement"))
                .singleElement()
                .matches(file -> file.getKey().contains("_10_"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"moodle", "moodle 4", "moodle 4.3"})
    void groupsGetNoReportWhereTheReleaseLeavesADoubt(String platform) throws IOException {
        assertThat(mark("groups.zip", "groups.csv", "--platform=" + platform)).contains("leaves out 7");

        assertThat(desk.out.resolve("feedback.zip")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"second-3-comments.csv", "second-4-newyork.csv", "second-5-german.csv"})
    void anAppealSaysWhatToTickAndLeavesATeachersCommentAlone(String worksheet) throws IOException {
        assertThat(mark("second.zip", worksheet, desk.adjustments(APPEAL))).contains("tick \"Allow updating records");

        assertThat(desk.read("worksheet.csv"))
                .contains("9.5,", "satlab: 95 of 100 (stage 1: 100 of 100 [", "(Uses f(x) where a &lt; b &amp; c)])")
                .doesNotContain("see my notes", "seed", "Donnerstag", "61 of 100");
    }

    @Test
    void aNewGradeBesideATeachersParagraphsGoesBackWithoutComments() throws IOException {
        assertThat(mark("second.zip", "second-4-newyork.csv", desk.adjustments("ana@example.org,total,set,90,Oral\n")))
                .contains("only grades and no comments", "Ana-Pop-49");

        assertThat(Desk.table(desk.out.resolve("worksheet.csv"), "Identifier,Grade"))
                .contains("Participant 49 9");
        assertThat(desk.read("worksheet.csv")).doesNotContain("Feedback comments", "see my notes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Uses f(x) where a < b & c", "1) is wrong :(", "See <b> (twice). satlab: 1 of 2"})
    void ourLineIsKnownAgainAfterMoodleHasDecodedIt(String reason) throws IOException {
        String appeal = "li@example.org,total,add,%d,\"" + reason + "\"\n";
        mark("second.zip", "second-3-comments.csv", desk.adjustments(appeal.formatted(-5)));
        String exported = desk.sheet(
                "roster",
                desk.read("worksheet.csv")
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&amp;", "&"));

        desk.mark(exported, desk.adjustments(appeal.formatted(-5)));
        assertThat(comments()).doesNotContainKey("Participant 48");

        desk.mark(exported, desk.adjustments(appeal.formatted(-6)));
        assertThat(comments().get("Participant 48"))
                .startsWith("satlab: 94 of 100")
                .endsWith("])")
                .containsOnlyOnce("stage 1");
    }

    private String mark(String download, String roster, String... flags) throws IOException {
        desk.source = MOODLE.resolve(download);
        String[] all = new String[flags.length + 1];
        System.arraycopy(flags, 0, all, 1, flags.length);
        all[0] = "--roster=" + MOODLE.resolve(roster);
        return desk.mark(all);
    }

    private List<Integer> numbers() throws IOException {
        return Runs.feedback(desk.out).keySet().stream()
                .map(name -> Integer.valueOf(name.split("_", -1)[1]))
                .toList();
    }

    private Map<String, String> comments() throws IOException {
        Map<String, String> comments = new TreeMap<>();
        Runs.rows(desk.out.resolve("worksheet.csv"))
                .forEach(row -> comments.put(row.get("Identifier"), row.get("Feedback comments")));
        return comments;
    }
}
