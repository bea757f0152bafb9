package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips in a term's files that would otherwise give a wrong grade without a word. */
class OversightsTest {
    private static final String DEADLINES = """
            late: {penalty: 10}
            deadlines:
              lab1: {stages: [1], due: 2026-10-05T23:59}
              lab2: {stages: [1], due: 2026-11-02T23:59}
            """;
    private static final String ROSTER = "login,submitted\na,2026-10-05 10:00\n";
    private static final String SHEET = "student,item,action,value,reason\na,total,add,-1,Appeal\n";

    @TempDir
    Path temp;

    private Desk desk;
    private Path course;

    @BeforeEach
    void open() throws IOException {
        desk = new Desk(temp).files("a/Formula.java");
        course = desk.course(DEADLINES);
    }

    @Test
    void somebodyWhoHandedInButIsNotInTheDownloadGetsNoZero() throws IOException {
        desk.deadline("lab1", desk.sheet("roster", ROSTER + "b,2026-10-05 11:00\nc,\n"));
        Desk.run(0, "gradebook", "--course", course);
        assertThat(desk.row("b").get("note")).contains("this download has no file of theirs");
        assertThat(Desk.table(temp.resolve("marks/term/gradebook.csv"), "id,score"))
                .contains("b -", "c 0");
    }

    @Test
    void oneColumnOfTimesDoesNotServeTwoDeadlines() throws IOException {
        assertThat(desk.deadline("lab2", desk.sheet("roster", ROSTER))).contains("mostly times from before lab1");
        desk.course("roster: roster.csv\n" + DEADLINES);
        assertThatThrownBy(() -> desk.deadline("lab2")).hasMessageContaining("would serve several deadlines");
    }

    @Test
    void aFlagThatHidesTheDeadlinesSheetsIsSaidByBothCommands() throws IOException {
        write("adjustments/lab1/staff.csv");
        assertThat(desk.deadline("lab1", desk.adjustments(""))).contains("staff.csv is not applied");
        assertThat(Desk.run(0, "gradebook", "--course", course)).contains("have changed since it was marked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjustments/lab1.csv", "adjustments/lab-1/staff.csv"})
    void aSheetInTheWrongPlaceIsNamed(String path) throws IOException {
        assertThat(desk.deadline("lab1")).doesNotContain("no deadline reads");
        write(path);
        assertThat(desk.deadline("lab1")).contains("no deadline reads");
    }

    @Test
    void theGradebookSeesANewSheetInTheMarksFolder() throws IOException {
        desk.deadline("lab1");
        assertThat(Desk.run(0, "gradebook", "--course", course)).doesNotContain("have changed");
        write("marks/lab1/adjustments/ta.csv");
        assertThat(Desk.run(0, "gradebook", "--course", course)).contains("have changed");
    }

    private void write(String path) throws IOException {
        Files.createDirectories(temp.resolve(path).getParent());
        Files.writeString(temp.resolve(path), SHEET);
    }
}
