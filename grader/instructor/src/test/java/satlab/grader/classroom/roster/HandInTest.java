package satlab.grader.classroom.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a Moodle worksheet says of each student's deadline. */
class HandInTest {
    private static final Path MOODLE = Path.of("src/test/resources/satlab/grader/classroom/moodle");
    private static final ZoneId COURSE = ZoneId.of("Europe/Bucharest");
    private static final String GERMAN = """
            ID,Vollständiger Name,E-Mail-Adresse,Status,Abgabebeginn,Fälligkeitsdatum,Letzte Abgabemöglichkeit,\
            Bewertung,Bestwertung,Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung)
            Teilnehmer/in1,A,a@example.org,"Zur Bewertung abgegeben - %s -  - ",,"%s","1. März 2027, 12:00",,10,-,-
            """;

    @TempDir
    Path temp;

    @Test
    void anExtensionAndAnOverrideAreDeadlines() {
        Roster roster = read(MOODLE.resolve("extension.csv"));

        assertThat(List.of("ana@example.org", "li@example.org", "late@example.org"))
                .map(email -> said(handIn(roster, email)))
                .containsExactly("2026-12-01 sure", "2026-12-04 sure", "2026-12-04 sure");
    }

    @Test
    void aLateUploadOrAGradesDateIsNoDeadline() {
        assertThat(said(handIn(read(MOODLE.resolve("lab1.csv")), "late@example.org")))
                .isEqualTo("none sure");
        assertThat(said(handIn(read(MOODLE.resolve("second-5-german.csv")), "li@example.org")))
                .isEqualTo("none sure");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Verlängert bis: Freitag, 4. Dezember 2026, 23:59 | -                                 | 2026-12-04 in doubt
            Verlängert bis: 4. Dezember 2026, 23:59          | Samstag, 5. Dezember 2026, 23:59  | 2026-12-05 in doubt
            2 Stunden zu spät                                | Dienstag, 1. Dezember 2026, 23:59 | 2026-12-01 in doubt
            Verlängert bis: 4. Xyz 2026, 23:59               | Dienstag, 1. Dezember 2026, 23:59 | 2026-12-01 in doubt
            """)
    void inAnotherLanguageTheyAreFoundByTheirPlaceAndAskForALook(String status, String due, String expected)
            throws IOException {
        String other = "Teilnehmer/in2,B,b@example.org,Keine Abgabe,,\"1. Dezember 2026, 23:59\",,,10,-,-\n";
        Path sheet = Files.writeString(temp.resolve("a.csv"), GERMAN.formatted(status, due) + other);

        assertThat(said(handIn(read(sheet), "a@example.org"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"lab1.csv", "groups.csv", "extension.csv"})
    void aWorksheetFromAnotherZoneIsNoticed(String file) {
        List<String> warnings = new ArrayList<>();
        ZonedDateTime due = ZonedDateTime.of(2026, 12, 1, 23, 59, 59, 0, COURSE);

        read(MOODLE.resolve(file)).checkClock(due, warnings::add);
        assertThat(warnings).isEmpty();

        read(MOODLE.resolve(file)).checkClock(due.plusHours(1), warnings::add);
        assertThat(warnings).singleElement().asString().contains("about 2026-12-01 23:59", "another zone");
    }

    private static Roster read(Path file) {
        return Roster.read(Optional.of(file), Optional.empty(), List.of(), warning -> {});
    }

    private static HandIn handIn(Roster roster, String email) {
        return Entries.of(List.of(), roster).stream()
                .filter(entry -> entry.identity().email().equals(email))
                .findFirst()
                .orElseThrow()
                .handIn(COURSE);
    }

    private static String said(HandIn times) {
        return times.deadline().map(time -> time.toLocalDate().toString()).orElse("none")
                + (times.doubt().isPresent() ? " in doubt" : " sure");
    }
}
