package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Uploads;

/** A term that is run from its course file. */
class TermTest {
    private static final String LATE = """
            late: {penalty: 10, free-days: 3}
            deadlines:
              two: {stages: [1], due: 2026-11-02T23:59}
              one: {stages: [1], due: 2026-10-05T23:59}
            """;

    @TempDir
    Path temp;

    private Desk desk;

    @BeforeEach
    void open() throws IOException {
        desk = new Desk(temp)
                .download(new Uploads()
                        .with("ann/Formula.java", Desk.worth(100))
                        .with("bob/Formula.java", Desk.worth(50)));
    }

    @Test
    void weightsAndABonusMakeTheTotal() throws IOException {
        Files.writeString(temp.resolve("class.csv"), "name,email\nann,a@example.org\nbob,b@example.org\n");
        desk.course("""
                platform: moodle
                roster: class.csv
                deadlines:
                  one: {stages: [1]}
                  two: {stages: [1], weight: 3, carry-forward: true}
                  more: {stages: [1], bonus: true, weight: 0.2}
                """);
        desk.deadline("one");
        assertThat(gradebook()).contains("two has no marks");
        assertThat(Desk.table(book("moodle.csv"), "satlab term so far")).containsExactly("100", "50");

        Files.writeString(
                Files.createDirectories(temp.resolve("adjustments/two")).resolve("ta.csv"),
                "student,item,action,value,reason\nbob,total,add,20,Appeal\n");
        desk.deadline("two");
        assertThat(desk.read("run.json")).contains("\"carryForward\": true", "\"deadline\": \"two\"");
        assertThat(desk.out.resolve("canvas.csv")).doesNotExist();
        desk.download(new Uploads().with("ann/Formula.java", Desk.worth(80))).deadline("more");

        assertThat(gradebook()).containsOnlyOnce("satlab: ").contains("moodle.csv has 1 grade above 100");
        assertThat(totals()).containsExactly("ann 104 marked", "bob 65 marked");
        assertThat(book("canvas.csv")).doesNotExist();
        assertThat(book("index.html")).content().contains("staff: +20", "a bonus of up to 5%");

        gradebook(temp.resolve("marks/two"), temp.resolve("marks/one"), "--out", book(""));
        assertThat(totals()).containsExactly("ann 100 marked", "bob 65 marked");

        Files.delete(temp.resolve("adjustments/two/ta.csv"));
        assertThat(gradebook()).contains("the adjustments of two have changed");
    }

    @Test
    void aFlagOverridesTheFile() throws IOException {
        desk.course("late: {penalty: 10}\ndeadlines:\n  one: {stages: [2], due: 2026-10-05, carry-forward: true}\n");

        desk.deadline(
                "one",
                "--stage=1",
                "--seed=5",
                "--carry-forward=false",
                "--late-penalty=20",
                "--due=2026-10-06",
                times("2026-10-07 08:00", "2026-10-06 23:00"));

        assertThat(desk.grades("score")).containsExactly("80", "50");
        assertThat(desk.read("run.json")).contains("\"seed\": 5,", "\"carryForward\": false");
    }

    @Test
    void eachDeadlineKeepsASeedOfItsOwnThatNoStudentGets() throws IOException {
        desk.course("deadlines:\n  one: {stages: [1]}\n  two: {stages: [1]}\n");
        desk.files("Ann_1_assignsubmission_file/Formula.java");
        String sheet = desk.sheet(
                "roster", "Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant 1,Ann,,10,\n");
        desk.deadline("two", sheet);
        String other = seed();
        desk.deadline("one", sheet, "--shard=1/2");

        String log = desk.deadline("one", sheet);

        assertThat(log).contains("0 done now");
        assertThat(seed()).hasSize(15).isNotEqualTo(other);
        assertThat(List.of(
                        log,
                        desk.read("worksheet.csv"),
                        desk.read("students/Ann-1/report.html"),
                        Runs.feedback(desk.out).toString()))
                .noneMatch(text -> text.replace(",", "").contains(other))
                .allSatisfy(text -> assertThat(text.replace(",", "")).doesNotContain(seed()));
    }

    @Test
    void canvasGetsReportsAsTextThatLackTheSeedToo() throws IOException {
        desk.course("platform: canvas\ndeadlines:\n  one: {stages: [1]}\n");

        desk.files("astudent_5014_88_Formula.java").deadline("one");

        assertThat(Runs.feedback(desk.out).values())
                .singleElement()
                .asString()
                .contains("10 / 100")
                .doesNotContain(seed());
    }

    @Test
    void aFolderRefusesAnotherDeadline() throws IOException {
        desk.course("deadlines:\n  one: {stages: [1]}\n  two: {stages: [1]}\n");
        desk.deadline("one");
        Path one = desk.out;
        var before = Runs.contents(one);

        assertThatThrownBy(desk::mark).hasMessageContaining("give --deadline one");
        assertThatThrownBy(() -> desk.deadline("two", "--out=" + one))
                .hasMessageContainingAll("holds the marks of one", "--replace");
        assertThatThrownBy(() -> desk.deadline("tow")).hasMessageContaining("expected one of one, two");
        assertThat(Runs.contents(one)).isEqualTo(before);

        desk.deadline("two", "--out=" + one, "--replace");
        assertThat(Desk.run(2, "gradebook", "--course", temp)).contains("holds the marks of two, not of one");
    }

    @Test
    void freeDaysAreSpentByDateAndComeBackWithAnExtension() throws IOException {
        desk.course(LATE);
        String first = "2026-10-07 12:00";
        desk.deadline("one", times(first, "2026-10-05 12:00"));
        assertThat(desk.grades("score,days_late")).containsExactly("100 2", "50 0");
        desk.deadline("two", times("2026-11-05 12:00", "2026-11-06 12:00"));
        assertThat(desk.grades("score,status")).containsExactly("80 marked", "40 marked");
        assertThat(desk.read("students/ann/report.html")).contains("1 free day used, 0 left");
        gradebook();
        assertThat(totals()).containsExactly("ann 90 marked", "bob 45 marked");

        desk.deadline("one", times(first, "2026-10-05 12:00"), desk.adjustments("ann,total,extend,2,Ill\n"));
        assertThat(gradebook()).contains("two: their free days have changed");
        assertThat(totals()).containsExactly("ann - review", "bob 45 marked");

        assertThat(desk.deadline("two", times("2026-11-05 12:00", "2026-11-06 12:00")))
                .contains("ann: from 80 to 100 (lateness)");
        gradebook();
        assertThat(totals()).containsExactly("ann 100 marked", "bob 45 marked");
    }

    @Test
    void withoutTheEarlierFolderNothingIsTakenThatFreeDaysMightCover() throws IOException {
        desk.course(LATE);

        assertThat(desk.deadline("two", times("2026-11-07 12:00", "2026-11-01 12:00")))
                .contains("one is absent");

        assertThat(desk.grades("score,status")).containsExactly("80 review", "50 marked");
    }

    @Test
    void eachOfAPairSpendsTheirOwnFreeDays() throws IOException {
        desk.course(LATE);
        desk.deadline("one", times("2026-10-08 12:00", "2026-10-05 12:00"));
        desk.download(new Uploads().with("Pair 1/Formula.java", Desk.worth(100)));

        String log = desk.deadline(
                "two",
                desk.sheet(
                        "roster", "name,group,submitted\nann,Pair 1,2026-11-03 09:00\nbob,Pair 1,2026-11-03 09:00\n"));

        assertThat(log).contains("ann loses 10, bob loses 0");
        assertThat(desk.grades("name,score")).containsExactly("ann 90", "bob 100");
    }

    @Test
    void theCourseFileSettlesWhoIsWhoForFreeDaysAndTheTotal() throws IOException {
        String roster = "name,email,submitted\nann,%s@example.org,%s\nbob,b@example.org,2026-10-01 12:00\n";
        desk.course(LATE);
        desk.deadline("one", desk.sheet("roster", roster.formatted("old", "2026-10-08 12:00")));
        String second = desk.sheet("roster", roster.formatted("new", "2026-11-03 12:00"));
        desk.deadline("two", second);
        assertThat(desk.grades("score,status")).containsExactly("100 review", "50 marked");

        desk.course(LATE + "students:\n  same: [[old@example.org, new@example.org]]\n");
        desk.deadline("two", second);
        gradebook();

        assertThat(totals()).containsExactly("ann 95 marked", "bob 50 marked");
    }

    private String times(String ann, String bob) throws IOException {
        return desk.sheet("roster", "name,submitted\nann," + ann + "\nbob," + bob + "\n");
    }

    private String seed() throws IOException {
        return new ObjectMapper().readTree(desk.read("run.json")).get("seed").asText();
    }

    private Path book(String file) {
        return temp.resolve("marks/term").resolve(file);
    }

    private String gradebook(Object... arguments) {
        return Desk.run(
                0,
                Stream.concat(Stream.of("gradebook", "--course", temp), Stream.of(arguments))
                        .toArray());
    }

    private List<String> totals() throws IOException {
        return Desk.table(book("gradebook.csv"), "name,score,status");
    }
}
