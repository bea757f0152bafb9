package satlab.grader.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Uploads;
import satlab.grader.source.Submission;

class LatenessTest {
    private static final Path MOODLE = Path.of("src/test/resources/satlab/grader/classroom/moodle");

    @TempDir
    Path temp;

    private Desk desk;

    @Test
    void theLastMinuteAndTheGraceAreOnTimeAndTheCapHolds() throws IOException {
        String roster = handedIn(
                "2026-10-05 23:59:31",
                "2026-10-06 00:14:59",
                "2026-10-06 00:15:00",
                "2026-10-07 00:14:00",
                "2026-10-07 00:16:00",
                "2026-10-20 12:00:00");
        desk.course(
                "late: {penalty: 10, grace: 15m, cap: 50}\ndeadlines:\n  one: {stages: [1], due: 2026-10-05T23:59}");

        desk.deadline("one", roster);

        assertThat(desk.grades("days_late,score")).containsExactly("0 100", "0 100", "1 90", "1 90", "2 80", "15 50");
        assertThat(desk.read("students/s1/report.html")).contains("15 minutes of grace");
        assertThat(desk.read("students/s4/report.html"))
                .contains("handed in 2026-10-07 00:16; due 2026-10-05 23:59 Europe/Bucharest");
    }

    @Test
    void aReportHasTheCoursesNameAndItsLatestContact() throws IOException {
        String roster = handedIn("2026-10-05 12:00");
        for (String contact : new String[] {"old@example.org", "new@example.org"}) {
            desk.course("name: Logic <1>\ncontact: " + contact + "\ndeadlines:\n  one: {stages: [1]}");

            desk.deadline("one", roster);

            assertThat(desk.read("students/s0/report.html")).contains("Logic &lt;1&gt;", "Questions go to " + contact);
        }
    }

    @Test
    void daysAreTheCoursesCalendarDaysWhenTheClocksChange() throws IOException {
        // In Bucharest, 25 October 2026 has 25 hours.
        String roster = handedIn("2026-10-25 23:50", "2026-10-25T21:50Z", "2026-10-25T22:05Z", "2026-10-25 03:30");

        desk.mark(roster, "--due=2026-10-24T20:59Z", "--zone=Europe/Bucharest", "--late-penalty=10");

        assertThat(desk.grades("days_late,status")).containsExactly("1 marked", "1 marked", "2 marked", "1 marked");
    }

    @Test
    void aDeadlineThatNamesItsZoneLendsItToTheUploads() throws IOException {
        String roster = handedIn("2026-10-05 23:10", "2026-10-05 23:59:31", "2026-10-05T22:10Z");

        desk.mark(roster, "--due=2026-10-05T23:59+02:00", "--late-penalty=10");

        assertThat(desk.grades("score,status")).containsExactly("100 marked", "100 marked", "90 marked");
    }

    @Test
    void withNoZoneATimeThatNamesOneAsksForALookIfItMatters() throws IOException {
        String roster = handedIn("2026-10-05T22:10Z", "2026-10-01T22:10Z", "2026-10-06 00:10");

        assertThat(desk.mark(roster, "--due=2026-10-05T23:59", "--late-penalty=10"))
                .contains("give --zone");

        assertThat(desk.grades("score,status")).containsExactly("100 review", "100 marked", "90 marked");
    }

    @Test
    void theLatestOfTheCoursesThePlatformsAndTheStaffsDeadlineCounts() throws IOException {
        desk = new Desk(temp);
        desk.source = MOODLE.resolve("extension.zip");
        Submission full = Collector.collect(
                new Uploads().with("Formula.java", Desk.worth(100)).in(temp.resolve("full")));
        desk.marker = (submission, plan, grader) -> Desk.stated(full, plan);
        String roster = "--roster=" + MOODLE.resolve("extension.csv");

        desk.mark(
                roster,
                "--due=2026-12-01T23:59",
                "--late-penalty=10",
                desk.adjustments("Lars Late,total,extend,1,Ill\n"));

        assertThat(desk.grades("email,days_late,status"))
                .contains("late@example.org 0 marked", "li@example.org 0 marked", "ana@example.org 0 marked");
        assertThat(desk.read("students/Lars-Late-39/report.html")).contains("2026-12-04 23:59", "on the platform");
    }

    /** Makes a student with full marks for each time, and returns the flag for their roster. */
    private String handedIn(String... times) throws IOException {
        Uploads uploads = new Uploads();
        StringBuilder roster = new StringBuilder("name,submitted\n");
        IntStream.range(0, times.length).forEach(at -> {
            uploads.with("s" + at + "/Formula.java", Desk.worth(100));
            roster.append("s" + at + "," + times[at] + "\n");
        });
        desk = new Desk(temp).download(uploads);
        return desk.sheet("roster", roster.toString());
    }
}
