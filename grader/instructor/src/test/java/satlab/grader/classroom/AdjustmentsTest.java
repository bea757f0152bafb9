package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;

/** From the automatic mark to the final one. Ann has 10 of 100, Bob 20, and the two called Sam 30 and 40. */
class AdjustmentsTest {
    private static final String MOODLE = "_assignsubmission_file/Formula.java";
    private static final String DUE = "--due=2026-10-05T23:59";
    private static final String WORKSHEET = """
            Identifier,Full name,Email address,Grade,Maximum Grade,Last modified (submission),Feedback comments
            Participant 1,Ann,ann@example.org,,10,"Monday, 5 October 2026, 11:59 PM",
            Participant 2,Bob,bob@example.org,,10,"Wednesday, 7 October 2026, 12:00 AM",
            Participant 3,Sam,s3@example.org,,10,"Sunday, 1 November 2026, 9:00 AM",
            Participant 4,Sam,s4@example.org,,10,soon,
            Participant 5,Eve,eve@example.org,,10,-,
            """;

    @TempDir
    Path temp;

    private Desk desk;
    private String roster;

    @BeforeEach
    void download() throws IOException {
        desk = new Desk(temp).files("Ann_1" + MOODLE, "Bob_2" + MOODLE, "Sam_3" + MOODLE, "Sam_4" + MOODLE);
        roster = desk.sheet("roster", WORKSHEET);
    }

    @Test
    void aChangeShowsEverywhereAndMarksNobodyAgain() throws IOException {
        desk.mark(roster);
        Map<Path, String> unchanged = Runs.contents(desk.out);
        String appeal = desk.adjustments("Ann,total,add,1.5,Appeal <upheld>\n");

        assertThat(desk.mark(roster, appeal)).contains("0 done now", "from 10 to 11.5 (adjustment)");

        assertThat(desk.grades("id,score,percent,automatic")).contains("Ann-1 11.5 11.5 10", "Bob-2 20 20 20");
        assertThat(desk.row("Ann-1").get("adjustments")).isEqualTo("total +1.5, from 10 to 11.5 (Appeal <upheld>)");
        assertThat(desk.read("worksheet.csv")).contains("ann@example.org,1.15,", "Appeal &lt;upheld&gt;");
        assertThat(desk.read("canvas.csv")).contains("Ann,,,11.5");
        assertThat(List.of(
                        desk.read("index.html"),
                        desk.read("students/Ann-1/report.html"),
                        Runs.feedback(desk.out).get("Ann-1_1_assignsubmission_file/report.html")))
                .allSatisfy(page -> assertThat(page).contains("11.5", "Appeal &lt;upheld&gt;"));
        JsonNode json = new ObjectMapper().readTree(desk.read("students/Ann-1/report.json"));
        assertThat(json.get("score").asDouble()).isEqualTo(10);
        assertThat(json.get("finalScore").asDouble()).isEqualTo(11.5);
        assertThat(json.at("/adjustments/0/reason").asText()).isEqualTo("Appeal <upheld>");

        Map<Path, String> adjusted = Runs.contents(desk.out);
        desk.mark(roster, appeal);
        assertThat(Runs.contents(desk.out)).isEqualTo(adjusted);
        assertThat(desk.mark(roster)).contains("the last run had --adjustments", "0 done now");
        assertThat(Runs.contents(desk.out))
                .containsAllEntriesOf(unchanged)
                .containsKey(Path.of("history.csv"))
                .hasSize(unchanged.size() + 1);
    }

    @Test
    void exercisesAndStagesComeFirstThenLatenessThenTheTotal() throws IOException {
        desk.mark(roster, DUE, "--late-penalty=10", desk.adjustments("""
                Bob,total,add,5,Bonus
                Bob,stage1,add,-10,Style
                Bob,complement,set,0,Copied
                """));

        // 20 - 2 - 10 is 8, of which two days take all.
        assertThat(desk.grades("id,complement,stage1,late_penalty,score")).contains("Bob-2 0 8 8 5");
    }

    @Test
    void eachDayBegunCostsAShareOfTheMaximumAndAnUnknownTimeCostsNothing() throws IOException {
        desk.mark(roster);
        assertThat(desk.grades("late,status")).containsOnly("- marked", "- missing");

        assertThat(desk.mark(roster, DUE)).contains("0 done now");
        assertThat(desk.grades("id,score,late,days_late")).contains("Ann-1 10 - 0", "Bob-2 20 late 2");

        assertThat(desk.mark(roster, DUE, "--late-penalty=2.5")).contains("0 done now", "taken twice");
        assertThat(desk.grades("id,score,status"))
                .containsExactly(
                        "Ann-1 10 marked", "Bob-2 15 marked", "Eve - missing", "Sam-3 0 marked", "Sam-4 40 review");
        assertThat(desk.row("Sam-4").get("note")).contains("\"soon\"", "nothing was taken off");
        assertThat(desk.read("students/Bob-2/report.html")).contains("2 days late, from 20 to 15");
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "2, 20", "2 days, 20", "2026-10-06T12:00, 10", "2026-10-07, 20", "2026-09-01, 0"})
    void anExtensionIsInDaysOrATime(String value, String score) throws IOException {
        desk.mark(
                roster, DUE, "--late-penalty=10", desk.adjustments("bob@example.org,total,extend," + value + ",Ill\n"));

        assertThat(desk.row("Bob-2")).containsEntry("score", score);
    }

    @Test
    void timesWithZonesAreComparedAsInstants() throws IOException {
        String times = desk.sheet("roster", "name,submitted\nAnn,2026-10-05T22:30:00Z\nBob,2026-10-06 06:30 +0900\n");
        desk.mark(times, "--due=2026-10-05T23:59+02:00");

        assertThat(desk.grades("id,days_late")).contains("Ann-1 1", "Bob-2 0");
    }

    @Test
    void aDateThatReadsInTwoWaysIsNotGuessed() throws IOException {
        desk.mark(
                desk.sheet("roster", "name,submitted\nAnn,03/11/2026 10:00\nBob,01/02/2026 10:00\n"),
                DUE,
                "--late-penalty=1");

        assertThat(desk.grades("id,score,status")).contains("Ann-1 10 review", "Bob-2 20 marked");
    }

    @Test
    void excusedWorkIsNoZeroAndWorkOnPaperCanBeGivenAMark() throws IOException {
        desk.mark(roster, desk.adjustments("""
                Ann,total,excuse,,Transferred
                Eve,total,set,80,Marked on paper
                Sam-3,complement,excuse,,Misprint
                """));

        // Sam has 28 of the other 98.
        assertThat(desk.grades("id,score,status")).contains("Ann-1 - excused", "Eve 80 marked", "Sam-3 28.57 marked");
        assertThat(desk.read("worksheet.csv")).contains("ann@example.org,,", "eve@example.org,8,");
        assertThat(desk.read("canvas.csv")).contains("Ann,,,EX");
    }

    @Test
    void warnsWhenTheMarkUnderASetHasMoved() throws IOException {
        String set = desk.adjustments("Ann,total,set,50,Oral check\nBob,total,set,50,Oral check\n");
        desk.mark(set);
        assertThat(desk.mark(set)).doesNotContain("has moved");

        assertThat(desk.files("Sam_3" + MOODLE, "Bob_2" + MOODLE, "Ann_1" + MOODLE)
                        .mark(set))
                .contains("adjustments.csv:2: the automatic mark of Ann-1 for total has moved from 10 to 30")
                .containsOnlyOnce("has moved");
        assertThat(desk.row("Ann-1")).containsEntry("score", "50");
    }

    @Test
    void aGroupsMembersHaveTheirOwnChanges() throws IOException {
        desk.files("Red_1" + MOODLE)
                .mark(
                        desk.sheet("roster", "name,group\nAnn,Red\nBob,Red\n"),
                        desk.adjustments(
                                "Red,total,add,2,Bonus\nBob,total,extend,1,In hospital\nAnn,total,add,1,Talk\n"));

        assertThat(desk.grades("name,score")).containsExactly("Ann 13", "Bob 12");
        assertThat(desk.read(desk.grades("report").get(0))).contains("Talk").doesNotContain("hospital", "Bob");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Zoe,total,add,1,Why                | there is no student "Zoe"
            Änn,total,add,1,Why                | did you mean Ann-1
            Sam,total,add,1,Why                | could be Sam-3 or Sam-4
            Ann,satisfy,add,1,Why              | "satisfy" is not an item of this run
            Ann,total,raise,1,Why              | not an action
            Ann,total,add,1,                   | the reason is missing
            Ann,total,add,one,Why              | cell D3 (value)
            Ann,total,add,1,5,Why              | more cells than the header
            Ann,total,set,101,Why              | from 0 to 100
            Ann,stage1,extend,1,Why            | must be total
            Ann,total,extend,03/11/2026,Why    | one way only
            bob@example.org,total,set,6,Why    | contradicts line 2
            Bob-2,total,excuse,,Why            | contradicts line 2
            Bob,total,set,5,Oral               | repeats line 2
            """)
    void aBadRowIsRefusedWithItsLineBeforeAnythingIsWritten(String row, String problem) {
        assertThatThrownBy(() -> desk.mark(roster, desk.adjustments("Bob,total,set,5,Oral\n" + row + "\n")))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("adjustments.csv:3: ", problem);
        assertThat(desk.out).doesNotExist();
    }

    @Test
    void badFlagsAreRefused() {
        Map.of("--late-penalty=5", "needs --due", "--due=Friday", "must be a time", "--out-of=0", "above 0")
                .forEach((flag, problem) ->
                        assertThatThrownBy(() -> desk.mark(flag)).hasMessageContaining(problem));
        assertThat(desk.out).doesNotExist();
    }

    @Test
    void readsTheSheetHoweverItWasSaved() throws IOException {
        String sheet = "Student;Item;Action;Value;Reason\r\n ann ;Total;ADD;1,5;Réclamation\r\n";
        for (byte[] saved : List.of(
                ("\uFEFF" + sheet).getBytes(StandardCharsets.UTF_8),
                sheet.replace(';', '\t').getBytes(StandardCharsets.UTF_16),
                ("Appeals;;;;\r\n;;;;\r\n" + sheet + ";;;;\r\n").getBytes(Charset.forName("windows-1252")))) {
            desk.mark("--adjustments=" + Files.write(temp.resolve("saved.csv"), saved));

            assertThat(desk.row("Ann-1").get("adjustments")).isEqualTo("total +1.5, from 10 to 11.5 (Réclamation)");
        }
    }
}
